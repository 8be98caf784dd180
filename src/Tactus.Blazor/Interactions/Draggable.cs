using Tactus.Signals;

namespace Tactus.Blazor;

/// <summary>
/// An element that is dragged, on top of any CSS transform of its own, or moved with the arrow keys. It has the attribute
/// <c>data-grabbed</c> while it is pressed, and <c>data-dragging</c> while it follows. Escape cancels.
/// </summary>
public sealed class Draggable : InteractionArea<DraggableInteraction>
{
    private BrowserElement? _handle;
    private BoundValue<Vec2> _offset = null!;
    private BoundValue<Vec2> _position = null!;
    private Figure _figure = null!;
    private Vec2 _shown;
    private int _moves;

    /// <summary>A CSS selector for the ancestor that it stays within. If that scrolls, it is all that it can scroll to.</summary>
    [Parameter]
    public string? Bounds { get; set; }

    /// <summary>
    /// A CSS selector for the ancestor in which positions, offsets, snaps and the axis are measured. By default they are in its
    /// parent's pixels, from the corner of <see cref="Bounds"/> or else of its parent.
    /// </summary>
    [Parameter]
    public string? Space { get; set; }

    /// <summary>A CSS selector for the parts that it is grabbed by, if not all of it. To have any, it needs one from the start.</summary>
    [Parameter]
    public string? Handle { get; set; }

    /// <inheritdoc cref="DraggableInteraction.Axis"/>
    [Parameter]
    public Axis? Axis { get; set; }

    /// <summary>Whether it can be thrown.</summary>
    [Parameter]
    public bool Inertia { get; set; }

    /// <summary>Whether it gives and bounces at its bounds.</summary>
    [Parameter]
    public bool RubberBand { get; set; }

    /// <summary>Where its top left corner may come to rest, in its <see cref="Space"/>.</summary>
    [Parameter]
    public Snap? Snap { get; set; }

    /// <summary>Whether what it is in scrolls, or pans, while it is dragged to the edge.</summary>
    [Parameter]
    public bool ScrollsAtEdges { get; set; }

    /// <inheritdoc cref="DraggableInteraction.HandsOver"/>
    [Parameter]
    public bool HandsOver { get; set; }

    /// <inheritdoc cref="Mover.GoesFirst"/>
    [Parameter]
    public Directions GoesFirst { get; set; }

    /// <summary>Whether, if it is selected, the other selected draggables in the same area move along with it.</summary>
    [Parameter]
    public bool MovesSelection { get; set; }

    /// <summary>Whether it is selected. In an item of a <see cref="Marquee{T}"/> it also is while that item is.</summary>
    [Parameter]
    public bool IsSelected { get; set; }

    /// <summary>How far it is from where it is laid out. Bind it with <c>@bind-Offset</c>.</summary>
    [Parameter]
    public Vec2 Offset { get; set; }

    /// <summary>The new offset, once it has come to rest.</summary>
    [Parameter]
    public EventCallback<Vec2> OffsetChanged { get; set; }

    /// <summary>Where its top left corner is in its <see cref="Space"/>, whatever the layout. Bind it with <c>@bind-Position</c>.</summary>
    [Parameter]
    public Vec2? Position { get; set; }

    /// <summary>The new position, once it has come to rest.</summary>
    [Parameter]
    public EventCallback<Vec2> PositionChanged { get; set; }

    /// <summary>The offset, each time that it has come to rest, after the bindings of all that moved with it.</summary>
    [Parameter]
    public EventCallback<Vec2> OnSettled { get; set; }

    private protected override IEnumerable<(string, object?)> OwnAttributes =>
        [("role", GroupRole), ("aria-roledescription", "draggable"), ("tabindex", IsEnabled ? "0" : null), ("data-tactus-offset", Stamp)];

    // An app that stores the offset in its own styles and moves this home does both in one render, which the page shows at once.
    private string? Stamp => _moves == 0 || Interaction.IsDragging.Value || Host.Director.IsAhead(_figure)
        ? field
        : field = $"{Json.Number(_shown.X)} {Json.Number(_shown.Y)} {_moves}";

    private bool IsInSelection => IsSelected || Row?.IsSelected == true;

    private protected override DraggableInteraction Create()
    {
        var drag = new DraggableInteraction(Handle is null ? Browser : _handle = AddPart(Handle), Host.Frames)
        {
            FromRoot = point => Browser.Placement.FromRootAtRest(point),
            Home = () => Browser.Placement.Home,
            Bounds = () => (Bounds is null ? null : Browser.Placement.Around) ?? Box.Unbounded,
            Scrollers = () => Browser.ScrollersAndViews,
            Selection = FindSelection,
        };
        (_offset, _position) = (BoundValues.OffsetOf(drag, Host.Frames), BoundValues.PositionOf(drag, Host.Frames));
        _figure = Host.Director.Add(Figure.Of(Browser, "offset", drag.Mover, place =>
            Browser.Placement.ToOwnStep(drag.Offset.Value + (place - drag.Mover.Position)) is var to ? [to.X, to.Y] : []));
        drag.Offset.Subscribe(Show);
        drag.IsGrabbed.Subscribe(isGrabbed => Browser.Flag("data-grabbed", isGrabbed));
        drag.IsDragging.Subscribe(isDragging => Browser.Flag("data-dragging", isDragging));
        drag.IsDragging.Subscribe(isDragging => Host.CancelOnEscape(drag, isDragging));
        drag.Settled.Subscribe(Report).AddTo(Bag);
        Browser.Placed.Subscribe(_ =>
        {
            drag.Refresh();
            Show(drag.Offset.Value);

            // Which way an axis runs on screen decides what the browser keeps of a finger.
            Host.Rendered(_handle ?? Browser);
        });
        OfferKeys(drag);
        return drag;
    }

    private protected override void ApplyOptions()
    {
        _handle?.Options.Part = Handle;
        (Browser.Options.Moves, Browser.Options.Bounds, Browser.Options.Space) = (true, Bounds, Space);
        (Interaction.Axis, Interaction.Snap) = (Axis, Snap);
        (Interaction.Inertia, Interaction.RubberBand) = (Inertia ? new() : null, RubberBand ? new() : null);
        (Interaction.ScrollsAtEdges, Interaction.MovesSelection) = (ScrollsAtEdges, MovesSelection);
        (Interaction.HandsOver, Interaction.Mover.GoesFirst) = (HandsOver, GoesFirst);
        _offset.Take(IfGiven(Offset));
        _position.Take(Position);
    }

    // Finer than this is the noise of measuring, which a view model should not have to store.
    private static Vec2 Tidy(Vec2 value) => (Math.Round(value.X, 2), Math.Round(value.Y, 2));

    private void Show(Vec2 offset)
    {
        var to = Browser.Placement.ToOwnStep(offset);
        (_shown, _moves) = (to, to == _shown ? _moves : _moves + 1);
        _figure.Redraw();
    }

    private void Report(Vec2 offset)
    {
        var position = Interaction.Position.Value;
        Host.Report(
            this,
            values: () =>
            {
                Report(_offset, offset == Offset ? offset : Tidy(offset), OffsetChanged);
                Report(_position, position == Position ? position : Tidy(position), PositionChanged);
            },
            events: () => Watch(() => OnSettled.InvokeAsync(offset)));
    }

    private IEnumerable<DraggableInteraction> FindSelection()
    {
        var siblings = Browser.Owner!.Children.Select(child => ((BrowserElement)child).Area).OfType<Draggable>();
        foreach (var other in IsInSelection ? siblings.Where(other => other != this && other.IsInSelection) : [])
        {
            other.Browser.Placement = other.Browser.Placement.InViewOf(Browser.Placement);
            yield return other.Interaction;
        }
    }
}
