using Microsoft.AspNetCore.Components.Rendering;
using Tactus.Signals;

namespace Tactus.Blazor;

/// <summary>A viewport whose content is panned, zoomed and turned. The arrow keys pan, plus and minus zoom, and Home resets.</summary>
public sealed class PanZoom : InteractionArea<PanZoomInteraction>
{
    private const string ContentClass = "tactus-pan-zoom-content";

    private BoundValue<ViewTransform> _view = null!;
    private BoundValue<double> _scale = null!;

    /// <inheritdoc cref="PanZoomInteraction.MinScale"/>
    [Parameter]
    public double MinScale { get; set; } = OptionDefaults.MinScale;

    /// <inheritdoc cref="PanZoomInteraction.MaxScale"/>
    [Parameter]
    public double MaxScale { get; set; } = OptionDefaults.MaxScale;

    /// <inheritdoc cref="PanZoomInteraction.DoubleTapScale"/>
    [Parameter]
    public double? DoubleTapScale { get; set; } = OptionDefaults.DoubleTapScale;

    /// <inheritdoc cref="PanZoomInteraction.Rotates"/>
    [Parameter]
    public bool Rotates { get; set; } = OptionDefaults.Rotates;

    /// <inheritdoc cref="PanZoomInteraction.TurnsAtOnce"/>
    [Parameter]
    public bool TurnsAtOnce { get; set; }

    /// <inheritdoc cref="PanZoomInteraction.WheelZooms"/>
    [Parameter]
    public bool WheelZooms { get; set; } = OptionDefaults.WheelZooms;

    /// <inheritdoc cref="PanZoomInteraction.KeepsCenter"/>
    [Parameter]
    public bool KeepsCenter { get; set; }

    /// <summary>Whether it can be thrown. True by default.</summary>
    [Parameter]
    public bool Inertia { get; set; } = OptionDefaults.PanZoomInertia;

    /// <summary>Whether it comes to rest inside the viewport, or covering it.</summary>
    [Parameter]
    public bool IsBounded { get; set; }

    /// <inheritdoc cref="PanZoomInteraction.CentersContent"/>
    [Parameter]
    public bool CentersContent { get; set; }

    /// <inheritdoc cref="PanZoomInteraction.FitPadding"/>
    [Parameter]
    public double FitPadding { get; set; }

    /// <summary>Whether a pinch that is let go on the move goes on.</summary>
    [Parameter]
    public bool ZoomInertia { get; set; }

    /// <summary>Whether a turn that is let go on the move goes on.</summary>
    [Parameter]
    public bool TurnInertia { get; set; }

    /// <inheritdoc cref="PanZoomInteraction.SnapsToRightAngles"/>
    [Parameter]
    public bool SnapsToRightAngles { get; set; }

    /// <inheritdoc cref="PanZoomInteraction.HandsOver"/>
    [Parameter]
    public bool HandsOver { get; set; }

    /// <summary>How the content is shown. Bind it with <c>@bind-View</c>. An unset view, <c>default</c>, fits the content.</summary>
    [Parameter]
    public ViewTransform View { get; set; } = ViewTransform.Identity;

    /// <summary>The new view, once it has come to rest.</summary>
    [Parameter]
    public EventCallback<ViewTransform> ViewChanged { get; set; }

    /// <summary>The view's scale, which zooms about the middle as it is set. Bind it with <c>@bind-Scale</c>.</summary>
    [Parameter]
    public double Scale { get; set; } = 1;

    /// <summary>The new scale, once it has come to rest.</summary>
    [Parameter]
    public EventCallback<double> ScaleChanged { get; set; }

    /// <inheritdoc cref="PanZoomInteraction.Settled"/>
    [Parameter]
    public EventCallback<ViewTransform> OnSettled { get; set; }

    private protected override IEnumerable<(string, object?)> OwnAttributes =>
    [
        ("class", "tactus-pan-zoom"),
        ("role", GroupRole),
        ("aria-roledescription", "zoomable view"),
        ("tabindex", IsEnabled ? "0" : null),
    ];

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
            FromRoot = Browser.ToContent,
            Viewport = OwnBox,
            Extent = Extent,
        };
        (_view, _scale) = (BoundValues.ViewOf(zoom, Host.Frames), BoundValues.ScaleOf(zoom, Host.Frames));
        var figure = Host.Director.Add(new Figure(Browser, "view", () => PoseOf(zoom.View.Value))
        {
            Subject = zoom.Mover,
            Flight = () => Film.Of(Plans.FlightOf(zoom), PoseOf, zoom.Transform.BeginsOnPress),
            Stroke = () => Plans.StrokeOf(zoom.Mover),
            Start = () => Plans.StartOf(zoom.Mover),
        });
        Browser.Placed.Subscribe(_ =>
        {
            zoom.Refresh();
            figure.Redraw();
        });
        zoom.View.Subscribe(_ => figure.Redraw());
        Browser.Options.IsViewport = true;
        Browser.Sought.Subscribe(Reveal);
        zoom.Settled.Subscribe(Report).AddTo(Bag);
        OfferKeys(zoom);
        return zoom;
    }

    private protected override void ApplyOptions()
    {
        var spin = OptionDefaults.ZoomAndTurnDecay;
        (Interaction.MinScale, Interaction.MaxScale, Interaction.DoubleTapScale) = (MinScale, MaxScale, DoubleTapScale);
        (Interaction.Rotates, Interaction.WheelZooms, Interaction.KeepsCenter) = (Rotates, WheelZooms, KeepsCenter);
        (Interaction.Inertia, Interaction.Content) = (Inertia ? new() : null, IsBounded ? BoundedBox : null);
        (Interaction.ZoomInertia, Interaction.TurnInertia) = (ZoomInertia ? spin : null, TurnInertia ? spin : null);
        (Interaction.CentersContent, Interaction.FitPadding) = (CentersContent, FitPadding);
        (Interaction.SnapsToRightAngles, Interaction.TurnsAtOnce) = (SnapsToRightAngles, TurnsAtOnce);
        Interaction.HandsOver = HandsOver;
        _view.Take(IfGiven(View));
        _scale.Take(IfGiven(Scale));
    }

    private static double[] PoseOf(ViewTransform view) => [view.Offset.X, view.Offset.Y, view.Scale, view.Degrees];

    private static Box Around(Box one, Box other) => Box.Spanning(
        (Math.Min(one.X, other.X), Math.Min(one.Y, other.Y)),
        (Math.Max(one.BottomRight.X, other.BottomRight.X), Math.Max(one.BottomRight.Y, other.BottomRight.Y)));

    private Box OwnBox() => Browser.Placement.Around ?? default;

    private Box Extent() => Browser.Placement.Content ?? OwnBox();

    // Content lies on a sheet of the viewport's size, unless it is to be centred by itself.
    private Box BoundedBox() => CentersContent ? Extent() : Around(Extent(), OwnBox());

    private void Report(ViewTransform view) => Host.Report(
        this,
        values: () =>
        {
            Report(_view, view, ViewChanged);
            Report(_scale, view.Scale, ScaleChanged);
        },
        events: () => Watch(() => OnSettled.InvokeAsync(view)));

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
