namespace Tactus.Tests;

/// <summary>A host's scroll view.</summary>
internal sealed class ScrollStandIn
{
    public ScrollStandIn(GestureElement view, IFrameClock clock, Vec2 end, Vec2 offset = default) =>
        (Offset, Mover) = (offset, new ScrollMover(view, clock, () => Offset, () => end, to => Offset = to));

    public Vec2 Offset { get; set; }

    public ScrollMover Mover { get; }
}
