namespace Tactus.Signals;

/// <summary>
/// Lets a step run to its end whatever the app's subscribers and hooks throw, and throws their exceptions afterwards. An engine, a
/// chain or an interaction that was cut short between two of its values would be left stuck.
/// </summary>
internal static class Shelter
{
    [ThreadStatic]
    private static State Current;

    /// <summary>Whether a step is running, and will throw what is kept.</summary>
    public static bool IsOpen => Current.IsOpen;

    /// <summary>What the running step will throw at its end.</summary>
    public static ref Faults Kept => ref Current.Kept;

    /// <summary>
    /// Starts a step that throws at its own end even within another, as a call from the host must: a handler that shows a modal
    /// dialog runs further input and frames before it returns.
    /// </summary>
    public static Scope Open()
    {
        ref var current = ref Current;
        var scope = new Scope(ref current, current);
        current = new() { IsOpen = true };
        return scope;
    }

    /// <summary>Runs work as a part of the running step, which goes on whatever the work throws, or else as a step of its own.</summary>
    public static void Run<T>(Action<T> work, in T argument)
    {
        using var scope = IsOpen ? default : Open();
        try
        {
            work(argument);
        }
        catch (Exception exception)
        {
            Keep(exception);
        }
    }

    /// <inheritdoc cref="Run{T}"/>
    public static void Run(Action work) => Run(static action => action(), work);

    /// <summary>Asks a hook. A hook that throws has said no.</summary>
    public static bool Ask<T>(Func<T, bool> hook, in T argument)
    {
        try
        {
            return hook(argument);
        }
        catch (Exception exception) when (IsOpen)
        {
            Keep(exception);
            return false;
        }
    }

    /// <summary>Leaves an exception to the running step.</summary>
    public static void Keep(Exception exception) => Kept.Add(exception);

    /// <summary>Leaves exceptions to the running step, or throws them if no step is running.</summary>
    public static void KeepOrThrow(ref Faults faults)
    {
        if (faults.Any && IsOpen)
        {
            Kept.Add(faults);
        }
        else
        {
            faults.ThrowIfAny();
        }
    }

    internal struct State
    {
        public bool IsOpen;
        public Faults Kept;
    }

    /// <summary>Disposing ends the step, and throws what was kept. The default does nothing.</summary>
    internal readonly ref struct Scope
    {
        private readonly ref State _current;
        private readonly State _outer;
        private readonly bool _isOpen;

        public Scope(ref State current, State outer)
        {
            _current = ref current;
            (_outer, _isOpen) = (outer, true);
        }

        public void Dispose()
        {
            if (_isOpen)
            {
                var kept = _current.Kept;
                _current = _outer;
                kept.ThrowIfAny();
            }
        }
    }
}
