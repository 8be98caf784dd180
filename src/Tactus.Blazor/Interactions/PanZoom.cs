using Microsoft.AspNetCore.Components.Rendering;

namespace Tactus.Blazor;

/// <summary>A viewport whose content is panned, zoomed and turned. The arrow keys pan, plus and minus zoom, and Home resets.</summary>
public sealed class PanZoom : InteractionArea<PanZoomInteraction>
{
    private const string ContentClass = "tactus-pan-zoom-content";

    /// <inheritdoc cref="PanZoomInteraction.MinScale"/>
    [Parameter]
    public double MinScale { get; set; } = 0.25;

    /// <inheritdoc cref="PanZoomInteraction.MaxScale"/>
    [Parameter]
    public double MaxScale { get; set; } = 8;

    /// <inheritdoc cref="PanZoomInteraction.DoubleTapScale"/>
    [Parameter]
    public double? DoubleTapScale { get; set; } = 2;

    /// <inheritdoc cref="PanZoomInteraction.Rotates"/>
    [Parameter]
    public bool Rotates { get; set; } = true;

    /// <inheritdoc cref="PanZoomInteraction.WheelZooms"/>
    [Parameter]
    public bool WheelZooms { get; set; } = true;

    /// <inheritdoc cref="PanZoomInteraction.KeepsCenter"/>
    [Parameter]
    public bool KeepsCenter { get; set; }

    /// <summary>Whether it can be thrown. True by default.</summary>
    [Parameter]
    public bool Inertia { get; set; } = true;

    /// <summary>Whether it comes to rest inside the viewport, or covering it.</summary>
    [Parameter]
    public bool IsBounded { get; set; }

    /// <inheritdoc cref="PanZoomInteraction.Settled"/>
    [Parameter]
    public EventCallback<ViewTransform> OnSettled { get; set; }

    private protected override IEnumerable<(string, object?)> OwnAttributes =>
        [("class", "tactus-pan-zoom"), ("role", "group"), ("aria-roledescription", "zoomable view"), ("tabindex", IsEnabled ? "0" : null)];

    private protected override void BuildContent(RenderTreeBuilder builder)
    {
        builder.OpenElement(0, "div");
        builder.AddAttribute(1, "class", ContentClass);
        builder.AddContent(2, ChildContent);
        builder.CloseElement();
    }

    private protected override PanZoomInteraction Create()
    {
        var zoom = new PanZoomInteraction(Browser, Host.Frames)
        {
            FromRoot = point => Browser.FromRoot(point) + Browser.Placement.Scroll,
            Viewport = OwnBox,
        };
        zoom.View.Subscribe(view => Browser.Style("transform", ToCss(view), $".{ContentClass}"));
        Browser.Options.IsViewport = true;
        Browser.Sought.Subscribe(Reveal);
        Raise(zoom.Settled, () => OnSettled);
        OfferKeys(zoom, [.. Arrows, InteractionKey.Plus, InteractionKey.Minus, InteractionKey.Home]);
        return zoom;
    }

    private protected override void ApplyOptions()
    {
        (Interaction.MinScale, Interaction.MaxScale, Interaction.DoubleTapScale) = (MinScale, MaxScale, DoubleTapScale);
        (Interaction.Rotates, Interaction.WheelZooms, Interaction.KeepsCenter) = (Rotates, WheelZooms, KeepsCenter);
        (Interaction.Inertia, Interaction.Content) = (Inertia ? new() : null, IsBounded ? OwnBox : null);
    }

    private static string ToCss(ViewTransform view) =>
        $"translate({Json.Px(view.Offset.X)}, {Json.Px(view.Offset.Y)}) rotate({Json.Number(view.Degrees)}deg) scale({Json.Number(view.Scale)})";

    private Box OwnBox() => Browser.Placement.Around ?? default;

    private void Reveal(Box box)
    {
        var view = Interaction.View.Value;
        var (shown, port) = (box.Map(view.ToView), OwnBox());
        var shift = Box.Spanning(port.TopLeft - shown.TopLeft, port.BottomRight - shown.BottomRight).Clamp(Vec2.Zero);
        if (shift.Length >= 1 && !KeepsCenter)
        {
            Interaction.MoveTo(view with { Offset = view.Offset + shift }, animate: false);
        }
    }
}
