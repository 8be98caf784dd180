using System.Runtime.CompilerServices;

namespace Tactus;

/// <summary>Refuses an option at the point where it is set, under the option's name.</summary>
internal static class Check
{
    private static readonly TimeSpan LongestDelay = TimeSpan.FromDays(365);

    public static int AtLeast(int value, int least, [CallerMemberName] string name = "") =>
        value >= least ? value : throw Refuse(name, value, $"at least {least}");

    public static double NotNegative(double value, [CallerMemberName] string name = "") =>
        double.IsFinite(value) && value >= 0 ? value : throw Refuse(name, value, "finite and not negative");

    public static double Positive(double value, [CallerMemberName] string name = "") =>
        double.IsFinite(value) && value > 0 ? value : throw Refuse(name, value, "finite and above zero");

    public static double Finite(double value, [CallerArgumentExpression(nameof(value))] string name = "") =>
        double.IsFinite(value) ? value : throw Refuse(name, value, "finite");

    public static TimeSpan Delay(TimeSpan value, [CallerMemberName] string name = "") =>
        value > TimeSpan.Zero && value <= LongestDelay ? value : throw Refuse(name, value, "above zero and at most a year");

    public static T Defined<T>(T value, [CallerMemberName] string name = "")
        where T : struct, Enum =>
        Enum.IsDefined(value) ? value : throw Refuse(name, value, $"a member of {typeof(T).Name}");

    public static ArgumentOutOfRangeException Refuse(string name, object value, string rule) =>
        new(name, value, $"{name} must be {rule}.");
}
