using Tactus.Signals;

namespace Tactus.MonoGame;

/// <summary>The ready-made interactions, for a game's elements. Each lasts until it is disposed.</summary>
public static class GameInteractions
{
    /// <summary>Lets fingers, the mouse and the wheel drive an element's <see cref="GameElement.Camera"/>.</summary>
    /// <param name="viewport">The element through which the world is seen.</param>
    /// <param name="clock">The game's <see cref="GestureComponent"/>.</param>
    /// <param name="world">What the view keeps to, or null for a world without end.</param>
    public static PanZoomInteraction PanZoom(this GameElement viewport, IFrameClock clock, Box? world = null)
    {
        ArgumentNullException.ThrowIfNull(viewport);
        var zoom = new PanZoomInteraction(viewport, clock)
        {
            FromRoot = viewport.FromRoot,
            Viewport = () => Box.Spanning(Vec2.Zero, viewport.Size),
            Content = world is { } extent ? () => extent : null,
        };
        void Show(ViewTransform view) => viewport.Camera = (view with { Offset = view.Offset + viewport.Area.TopLeft }).ToMatrix();
        zoom.View.Subscribe(Show).AddTo(zoom.Bag);
        viewport.Scroller = zoom.Scroller;
        zoom.Bag.OnClear(() => viewport.Scroller = viewport.Scroller == zoom.Scroller ? null : viewport.Scroller);
        zoom.Follow(viewport, clock, zoom.IsDragging, zoom.Refresh, onAreaChanged: () =>
        {
            zoom.Refresh();
            Show(zoom.View.Value);
        });
        return zoom;
    }

    /// <summary>Lets a pointer move an element's <see cref="GameElement.Area"/>. Setting the area ends a drag or a throw.</summary>
    /// <param name="thing">The element.</param>
    /// <param name="clock">The game's <see cref="GestureComponent"/>.</param>
    /// <param name="bounds">What it stays within, in the coordinates of its area, or null for no limit.</param>
    /// <param name="inertia">Whether it can be thrown.</param>
    public static DraggableInteraction Draggable(this GameElement thing, IFrameClock clock, Box? bounds = null, bool inertia = false)
    {
        ArgumentNullException.ThrowIfNull(thing);
        var drag = new DraggableInteraction(thing, clock)
        {
            FromRoot = point => thing.Placement.Inverse.Show(point),
            Home = () => Box.Spanning(Vec2.Zero, thing.Size),
            Bounds = () => bounds ?? Box.Unbounded,
            Inertia = inertia ? new Decay() : null,
            Scrollers = () => thing.ScrollersAround,
        };

        // Its home is the origin, so its offset is its position.
        drag.MoveTo(thing.Area.TopLeft, animate: false);
        drag.Offset.Subscribe(at => thing.Area = thing.Area with { X = at.X, Y = at.Y }).AddTo(drag.Bag);
        var size = thing.Size;
        drag.Follow(thing, clock, drag.IsDragging, drag.Refresh, onAreaChanged: () =>
        {
            if (thing.Area.TopLeft != drag.Offset.Value)
            {
                drag.MoveTo(thing.Area.TopLeft, animate: false);
                thing.Area = thing.Area with { X = drag.Offset.Value.X, Y = drag.Offset.Value.Y };
            }

            if (thing.Size != size)
            {
                size = thing.Size;
                drag.Refresh();
            }
        });
        return drag;
    }

    // Any camera above may move at any time, so what is held is put back under the pointer each frame.
    private static void Follow(
        this Interaction interaction, GameElement element, IFrameClock clock, Signal<bool> isDragging, Action refresh, Action onAreaChanged)
    {
        var (isHeld, isRequested, placement) = (false, false, element.Placement);
        Action onFrame = null!;
        onFrame = () =>
        {
            isRequested = false;
            if (isHeld && placement != element.Placement)
            {
                placement = element.Placement;
                refresh();
            }

            Request();
        };
        isDragging.Subscribe(value =>
        {
            isHeld = value;
            Request();
        }).AddTo(interaction.Bag);
        element.AreaChanged += onAreaChanged;
        interaction.Bag.OnClear(() => element.AreaChanged -= onAreaChanged);
        interaction.Bag.OnClear(() => isHeld = false);

        void Request()
        {
            if (isHeld && !isRequested)
            {
                isRequested = true;
                clock.RequestFrame(onFrame);
            }
        }
    }
}
