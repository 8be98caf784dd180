using System.Diagnostics.CodeAnalysis;
using Tactus.Signals;

namespace Tactus;

/// <summary>A chain of timed steps that can be played, awaited, reversed, and scrubbed through <see cref="Fraction"/>.</summary>
public sealed class Animator : IDisposable
{
    private readonly IFrameClock _clock;
    private readonly Ticker _ticker;
    private readonly List<Step> _steps = [];
    private TaskCompletionSource<bool>? _run;
    private (TimeSpan Time, double From, double To) _course;
    private (CancellationToken Token, CancellationTokenRegistration Registration) _cancellation;
    private double _shown;

    /// <summary>Creates an animator with no steps.</summary>
    public Animator(IFrameClock clock)
    {
        (_clock, _ticker) = (clock, new Ticker(clock, Tick));
        Fraction.Pairwise().Subscribe(_ => Scrub());
    }

    /// <summary>How far through the whole chain it is, from 0 to 1. Setting it pauses there, so a slider can be bound to it.</summary>
    public Variable<double> Fraction { get; } = new(0, EqualityComparer<double>.Default);

    /// <summary>The time of all the steps and delays.</summary>
    public TimeSpan Duration { get; private set; }

    /// <summary>Whether it is playing.</summary>
    public bool IsRunning => _ticker.IsRunning;

    /// <summary>Adds a step after the others, and returns this animator.</summary>
    /// <param name="duration">How long it takes, from zero up.</param>
    /// <param name="apply">Shows its progress, from 0 to 1. It is called whenever that changes, and no end is ever skipped.</param>
    /// <param name="delay">The pause before it.</param>
    /// <param name="easing">Turns its share of time into progress. By default it eases in and out.</param>
    public Animator Then(TimeSpan duration, Action<double> apply, TimeSpan delay = default, Func<double, double>? easing = null)
    {
        ArgumentNullException.ThrowIfNull(apply);
        ArgumentOutOfRangeException.ThrowIfLessThan(duration, TimeSpan.Zero);
        ArgumentOutOfRangeException.ThrowIfLessThan(delay, TimeSpan.Zero);
        _steps.Add(new Step(Duration + delay, duration, apply, easing ?? (static t => t * t * (3 - (2 * t)))));
        Duration += delay + duration;
        return this;
    }

    /// <summary>Plays from where it is to the end, or to the start. Gives true on arrival, and false if it was interrupted.</summary>
    [SuppressMessage("ApiDesign", "RS0027", Justification = "Compiled programs call this signature, so it cannot gain a parameter.")]
    public Task<bool> PlayAsync(bool reverse = false) => PlayAsync(reverse, CancellationToken.None);

    /// <inheritdoc cref="PlayAsync(bool, CancellationToken)"/>
    public Task<bool> PlayAsync(CancellationToken cancellation) => PlayAsync(reverse: false, cancellation);

    /// <summary>Plays until it arrives or is interrupted, or until a token stops it where it is and cancels the task.</summary>
    /// <remarks>A token that is cancelled on another thread takes effect at the next frame.</remarks>
    public Task<bool> PlayAsync(bool reverse, CancellationToken cancellation)
    {
        if (cancellation.IsCancellationRequested)
        {
            return Task.FromCanceled<bool>(cancellation);
        }

        var (run, interrupted, thread) = (new TaskCompletionSource<bool>(), _run, Environment.CurrentManagedThreadId);
        _cancellation.Registration.Unregister();
        (_run, _course) = (run, (_clock.Now, _shown, reverse ? 0 : 1));
        _cancellation = (cancellation, cancellation.Register(() =>
        {
            if (Environment.CurrentManagedThreadId == thread && _run == run)
            {
                Pause();
            }
        }));
        try
        {
            Tick();
        }
        finally
        {
            _ticker.IsRunning = _run is not null;
            interrupted?.SetResult(false);
        }

        return run.Task;
    }

    /// <summary>Stays where it is.</summary>
    public void Pause() => End(arrived: false);

    /// <summary>Pauses, so that no more frames are requested and nobody is left waiting.</summary>
    public void Dispose() => Pause();

    private void Tick()
    {
        if (_cancellation.Token.IsCancellationRequested)
        {
            Pause();
            return;
        }

        var ((time, from, to), run) = (_course, _run);
        var share = _clock.ReducedMotion || Duration == TimeSpan.Zero || _clock.Now < time ? 1 : (_clock.Now - time) / Duration;
        var fraction = to > from ? Math.Min(to, from + share) : Math.Max(to, from - share);
        try
        {
            Show(fraction);
            Fraction.Value = _shown;
        }
        finally
        {
            if (fraction == to && _run == run)
            {
                End(arrived: true);
            }
        }
    }

    private void Scrub()
    {
        if (Fraction.Value != _shown)
        {
            Show(double.IsNaN(Fraction.Value) ? _shown : Math.Clamp(Fraction.Value, 0, 1));
            Fraction.Value = _shown;
            Pause();
        }
    }

    private void Show(double fraction)
    {
        // Backwards, the later steps are undone first, so that an earlier one on the same property has the last word.
        var before = _shown;
        _shown = fraction;
        for (var i = 0; i < _steps.Count; i++)
        {
            var step = _steps[fraction >= before ? i : _steps.Count - 1 - i];
            if (ProgressOf(step, fraction) is var progress && progress != ProgressOf(step, before))
            {
                step.Apply(step.Easing(progress));
            }
        }
    }

    private double ProgressOf(Step step, double fraction)
    {
        var time = (Duration * fraction) - step.Start;
        return fraction == 0 || time < TimeSpan.Zero ? 0 : time >= step.Duration ? 1 : time / step.Duration;
    }

    private void End(bool arrived)
    {
        var (run, (token, registration)) = (_run, _cancellation);
        (_run, _ticker.IsRunning, _cancellation) = (null, false, default);
        registration.Unregister();
        if (!arrived && token.IsCancellationRequested)
        {
            run?.SetCanceled(token);
        }
        else
        {
            run?.SetResult(arrived);
        }
    }

    private sealed record Step(TimeSpan Start, TimeSpan Duration, Action<double> Apply, Func<double, double> Easing);
}
