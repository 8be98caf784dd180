using System.Runtime.CompilerServices;

namespace Tactus;

internal static class GeometryChecks
{
    extension(Check)
    {
        public static Vec2 Finite(Vec2 value, [CallerArgumentExpression(nameof(value))] string name = "") =>
            double.IsFinite(value.X) && double.IsFinite(value.Y) ? value : throw Check.Refuse(name, value, "finite");
    }
}
