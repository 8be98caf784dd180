namespace Tactus.Blazor;

/// <summary>
/// An element that is dragged, by its CSS <c>transform</c>, or moved with the arrow keys. It has the attribute
/// <c>data-grabbed</c> while it is pressed, and <c>data-dragging</c> while it follows. Escape cancels.
/// </summary>
public sealed class Draggable : InteractionArea<DraggableInteraction>
{
    private BrowserElement? _handle;
    private int _moves;

    /// <summary>A CSS selector for the ancestor that it stays within.</summary>
    [Parameter]
    public string? Bounds { get; set; }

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

    /// <summary>Where its top left corner may come to rest, in <see cref="Bounds"/> or else in its parent.</summary>
    [Parameter]
    public Snap? Snap { get; set; }

    /// <inheritdoc cref="DraggableInteraction.Settled"/>
    [Parameter]
    public EventCallback<Vec2> OnSettled { get; set; }

    private protected override IEnumerable<(string, object?)> OwnAttributes =>
        [("role", "group"), ("aria-roledescription", "draggable"), ("tabindex", IsEnabled ? "0" : null), ("data-tactus-offset", Stamp)];

    // An app that stores the offset in its own styles and moves this home does both in one render, which the page shows at once.
    private string? Stamp => _moves == 0 ? null : $"{Json.Number(Interaction.Offset.Value.X)} {Json.Number(Interaction.Offset.Value.Y)} {_moves}";

    private Box Around => Browser.Placement.Around ?? default;

    private protected override DraggableInteraction Create()
    {
        var drag = new DraggableInteraction(Handle is null ? Browser : _handle = AddPart(Handle), Host.Frames)
        {
            FromRoot = point => Browser.Placement.FromRootAtRest(point) - Around.TopLeft,
            Home = () => new Box(-Around.X, -Around.Y, Browser.Size.X, Browser.Size.Y),
            Bounds = () => Bounds is null || Browser.Placement.Around is null ? Box.Unbounded : Around.Move(-Around.TopLeft),
        };
        drag.Offset.Subscribe(to => Browser.Style("transform", to == Vec2.Zero ? null : $"translate({Json.Px(to.X)}, {Json.Px(to.Y)})"));
        drag.Offset.Pairwise().Subscribe(_ => _moves++);
        drag.IsGrabbed.Subscribe(isGrabbed => Browser.Flag("data-grabbed", isGrabbed));
        drag.IsDragging.Subscribe(isDragging => Browser.Flag("data-dragging", isDragging));
        drag.IsDragging.Subscribe(isDragging => Host.CancelOnEscape(drag, isDragging));
        Raise(drag.Settled, () => OnSettled);
        OfferKeys(drag, Arrows);
        return drag;
    }

    private protected override void ApplyOptions()
    {
        _handle?.Options.Part = Handle;
        (Browser.Options.Moves, Browser.Options.Bounds, Interaction.Axis, Interaction.Snap) = (true, Bounds, Axis, Snap);
        (Interaction.Inertia, Interaction.RubberBand) = (Inertia ? new() : null, RubberBand ? new() : null);
    }
}
