namespace Tactus.Signals;

/// <summary>
/// Lets a piece of work run to its end whatever the subscribers of its sheltered signals throw, and throws that afterwards. An
/// interaction that was cut short between two of its values would be left stuck.
/// </summary>
internal static class Shelter
{
    [ThreadStatic]
    private static int Depth;

    [ThreadStatic]
    private static Faults Kept;

    public static bool IsOpen => Depth > 0;

    public static void Run<T>(Action<T> work, in T argument)
    {
        var isOutermost = Depth++ == 0;
        try
        {
            work(argument);
        }
        catch (Exception exception) when (isOutermost)
        {
            Kept.Add(exception);
        }
        finally
        {
            Depth--;
        }

        if (isOutermost)
        {
            Kept.ThrowIfAny();
        }
    }

    public static void Run(Action work) => Run(static action => action(), work);

    public static void Keep(Exception exception) => Kept.Add(exception);

    public static void KeepOrThrow(ref Faults faults)
    {
        if (faults.Any && IsOpen)
        {
            Kept.Add(faults);
            faults = default;
        }
        else
        {
            faults.ThrowIfAny();
        }
    }
}
