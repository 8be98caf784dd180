using System.ComponentModel;

namespace Tactus;

/// <summary>
/// For a host whose display is a round trip away: what things are about to do, as data that the display can play with no rules of
/// its own. Each method gives null while there is nothing of the kind. A flight's plan stays the same object while it holds.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Plans
{
    /// <summary>The flight of a mover's position.</summary>
    public static FlightPlan<Vec2>? FlightOf(Mover mover) => NotNull(mover).PlanFlight();

    /// <summary>The flight of a view.</summary>
    public static FlightPlan<ViewTransform>? FlightOf(PanZoomInteraction panZoom) => NotNull(panZoom).Motion.Plan();

    /// <summary>The flight of a handle's progress, which may overshoot its range.</summary>
    public static FlightPlan<double>? FlightOf(SlideToActionInteraction slide) => NotNull(slide).PlanFlight();

    /// <summary>The flight of the ghost's top left corner.</summary>
    public static FlightPlan<Vec2>? FlightOf(DragScope drags) => NotNull(drags).PlanFlight();

    /// <summary>How the stroke that a mover has claimed goes on, along its whole chain.</summary>
    public static FollowPlan? StrokeOf(Mover mover) => NotNull(mover).PlanStroke();

    /// <summary>How a handle follows. Its position's x is its progress.</summary>
    public static FollowPlan? StrokeOf(SlideToActionInteraction slide) => NotNull(slide).PlanStroke();

    /// <summary>How the ghost's top left corner follows.</summary>
    public static FollowPlan? StrokeOf(DragScope drags) => NotNull(drags).PlanStroke();

    /// <summary>How the free corner of a marquee follows, unless its shape is locked.</summary>
    public static FollowPlan? StrokeOf<T>(MarqueeInteraction<T> marquee)
        where T : notnull => NotNull(marquee).PlanStroke();

    /// <summary>How a drag on a mover would start, if nothing on its element or around it could win that.</summary>
    public static FollowPlan? StartOf(Mover mover) => Start(NotNull(mover).Recognizer, mover.PlanStart);

    /// <summary>How a drag on a handle would start, if nothing on it or around it could win that.</summary>
    public static FollowPlan? StartOf(SlideToActionInteraction slide) => Start(NotNull(slide).Pan, slide.PlanStart);

    /// <summary>The ways on screen in which a mover has a use for a drag or a wheel. The display can leave the others to its own.</summary>
    public static Directions WaysOf(Mover mover, bool isWheel) =>
        isWheel ? NotNull(mover).Recognizer.WheelWays : NotNull(mover).Recognizer.Ways;

    private static T NotNull<T>(T subject) => subject ?? throw new ArgumentNullException(nameof(subject));

    private static FollowPlan? Start(Recognizer drag, Func<(Follower, Box)?> plan)
    {
        var ways = new[] { Directions.Left, Directions.Right, Directions.Up, Directions.Down }
            .Where(drag.Wants).Aggregate(Directions.None, (all, way) => all | way);
        return ways != Directions.None && IsUnrivalled(drag) && plan() is { } leg ? new() { StartWays = ways, Legs = [leg] } : null;
    }

    // A tap has failed by the time that a drag is past slop, and of two plain drags the inner wins.
    private static bool IsUnrivalled(Recognizer drag)
    {
        var isAlone = drag is { ShouldBegin: null, ShouldReceive: null };
        for (var element = drag.Element; element is not null && isAlone; element = element.Parent)
        {
            isAlone = element.Recognizers.All(other =>
                other == drag || !other.IsEnabled || other.IsPassive || other is TapRecognizer or NativeRecognizer
                || (other.Element != drag.Element && other is PanRecognizer or TransformRecognizer));
        }

        return isAlone;
    }
}
