using System.Runtime.CompilerServices;

namespace Tactus;

internal static class Rarely
{
    /// <summary>
    /// For a method beside the path of a move. Inlined, its large locals would be zeroed on each call of its caller, whether it
    /// runs or not, which doubles the cost of a move.
    /// </summary>
    public const MethodImplOptions Called = MethodImplOptions.NoInlining;
}
