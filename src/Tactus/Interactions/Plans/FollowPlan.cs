using System.ComponentModel;

namespace Tactus;

/// <summary>
/// What further movement of some pointers will do, for a display that hears of it before the engine does. The step that their
/// centroid has made since is cut down by <see cref="Keep"/>, and offered to each of <see cref="Legs"/> in turn.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed record FollowPlan
{
    internal FollowPlan()
    {
    }

    /// <summary>The pointers, as the engine last saw them. There are none in a plan for a drag that has yet to start.</summary>
    public IReadOnlyList<PointerSample> Pointers { get; internal init; } = [];

    /// <summary>The ways on screen in which a drag that has yet to start begins, once it is past slop.</summary>
    public Directions StartWays { get; internal init; }

    /// <summary>The part of a step in the root's space that is spent. It is linear.</summary>
    public Func<Vec2, Vec2> Keep { get; internal init; } = step => step;

    /// <summary>Each takes as much of what is left of the step as brings its <see cref="Follower.Pulled"/> to the range's end.</summary>
    public IReadOnlyList<(Follower Follower, Box Range)> Legs { get; internal init; } = [];

    /// <summary>The plan of a gesture that pulls one thing, or null unless that gesture is following pointers.</summary>
    internal static FollowPlan? Of(Recognizer? gesture, Func<(Follower, Box)> leg) =>
        PointersOf(gesture) is [_, ..] pointers ? new() { Pointers = pointers, Legs = [leg()] } : null;

    internal static PointerSample[] PointersOf(Recognizer? gesture) =>
        gesture is { Status: RecognizerStatus.Active, OpenAttempt: not null, Pointers.IsWheel: false }
            ? [.. gesture.Pointers.All.ToArray().Select(pointer => pointer.Sample)]
            : [];
}

/// <summary>A point that a <see cref="FollowPlan"/> pulls, in a space of its own.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed record Follower
{
    internal Follower(object subject, Func<Vec2, Vec2> fromRoot, Vec2 position) =>
        (Subjects, FromRoot, Position, Pulled) = ([(subject, at => at)], fromRoot, position, position);

    /// <summary>What moves with it, each as it is given to <see cref="Plans"/>, and where that is for a position of this.</summary>
    public IReadOnlyList<(object Subject, Func<Vec2, Vec2> PositionAt)> Subjects { get; internal init; }

    /// <summary>Converts from the root's space.</summary>
    public Func<Vec2, Vec2> FromRoot { get; }

    /// <summary>Where it shows now.</summary>
    public Vec2 Position { get; }

    /// <summary>Where it would show with no limits.</summary>
    public Vec2 Pulled { get; internal init; }

    /// <summary>Where it shows just as it is pulled.</summary>
    public Box Limits { get; internal init; } = Box.Unbounded;

    /// <summary>How it gives past its limits, and how far it can never get; or null if it stops dead.</summary>
    public (RubberBand Band, Vec2 Reach)? Stretch { get; internal init; }

    /// <summary>How the pointers scale and turn it too, if they do.</summary>
    public FollowZoom? Zoom { get; internal init; }
}

/// <summary>How a view scales with the span of some pointers, and turns with them.</summary>
/// <param name="Focus">What it scales and turns about. This moves as the view does.</param>
/// <param name="Pulled">The logarithm of the scale that it would have with no limits.</param>
/// <param name="Min">The logarithm of the least scale.</param>
/// <param name="Max">That of the greatest.</param>
/// <param name="Band">How the logarithm gives past those, with a reach of 1; or null if it stops dead.</param>
/// <param name="Turn">The degrees that it turns for each of the pointers': 1, 0 or in a mirror -1.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly record struct FollowZoom(Vec2 Focus, double Pulled, double Min, double Max, RubberBand? Band, double Turn);
