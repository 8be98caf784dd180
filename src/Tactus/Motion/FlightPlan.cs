using System.ComponentModel;

namespace Tactus;

/// <summary>The rest of a throw or a spring as keyframes, for a display that plays it by itself.</summary>
/// <typeparam name="T">What is shown.</typeparam>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class FlightPlan<T>
{
    // A longer flight gets longer steps.
    private const int MostFrames = 512;

    private readonly Action<TimeSpan> _rewind;

    /// <summary>Samples a motion, which gives its state after some time, and whether it is still moving then.</summary>
    internal FlightPlan(Func<TimeSpan, (T Value, bool IsMoving)> at, Action<TimeSpan> rewind)
    {
        (Step, _rewind) = (TimeSpan.FromMilliseconds(16), rewind);
        while (at(Step * MostFrames).IsMoving && Step < TimeSpan.FromDays(1))
        {
            Step *= 2;
        }

        List<T> frames = [];
        for (var isMoving = true; isMoving && frames.Count <= MostFrames;)
        {
            (var value, isMoving) = at(Step * frames.Count);
            frames.Add(value);
        }

        Frames = frames;
    }

    /// <summary>The time from one frame to the next.</summary>
    public TimeSpan Step { get; }

    /// <summary>From where the thing was when the plan was made to where it comes to rest.</summary>
    public IReadOnlyList<T> Frames { get; }

    /// <summary>
    /// Takes the flight back to what a display showed after playing this for some time, so that a press catches it there. A new
    /// plan goes on from that point. Once the flight is over or has another plan, this does nothing.
    /// </summary>
    public void Rewind(TimeSpan played) =>
        _rewind(TimeSpan.FromTicks(Math.Clamp(played.Ticks, 0, Step.Ticks * (Frames.Count - 1))));
}
