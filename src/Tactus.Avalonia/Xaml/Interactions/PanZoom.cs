using System.Windows.Input;
using Avalonia.Data;
using Tactus.Signals;

namespace Tactus.Avalonia;

/// <summary>Lets a control be panned, zoomed and turned: see <see cref="GestureExtensions.PanZoom"/>.</summary>
public sealed class PanZoom : InteractionBehavior
{
    /// <summary>Defines <see cref="Viewport"/>.</summary>
    public static readonly StyledProperty<Control?> ViewportProperty =
        AvaloniaProperty.Register<PanZoom, Control?>(nameof(Viewport));

    /// <summary>Defines <see cref="MinScale"/>.</summary>
    public static readonly StyledProperty<double> MinScaleProperty =
        AvaloniaProperty.Register<PanZoom, double>(nameof(MinScale), OptionDefaults.MinScale);

    /// <summary>Defines <see cref="MaxScale"/>.</summary>
    public static readonly StyledProperty<double> MaxScaleProperty =
        AvaloniaProperty.Register<PanZoom, double>(nameof(MaxScale), OptionDefaults.MaxScale);

    /// <summary>Defines <see cref="DoubleTapScale"/>.</summary>
    public static readonly StyledProperty<double?> DoubleTapScaleProperty =
        AvaloniaProperty.Register<PanZoom, double?>(nameof(DoubleTapScale), OptionDefaults.DoubleTapScale);

    /// <summary>Defines <see cref="Rotates"/>.</summary>
    public static readonly StyledProperty<bool> RotatesProperty =
        AvaloniaProperty.Register<PanZoom, bool>(nameof(Rotates), OptionDefaults.Rotates);

    /// <summary>Defines <see cref="WheelZooms"/>.</summary>
    public static readonly StyledProperty<bool> WheelZoomsProperty =
        AvaloniaProperty.Register<PanZoom, bool>(nameof(WheelZooms), OptionDefaults.WheelZooms);

    /// <summary>Defines <see cref="KeepsCenter"/>.</summary>
    public static readonly StyledProperty<bool> KeepsCenterProperty =
        AvaloniaProperty.Register<PanZoom, bool>(nameof(KeepsCenter));

    /// <summary>Defines <see cref="Inertia"/>.</summary>
    public static readonly StyledProperty<bool> InertiaProperty =
        AvaloniaProperty.Register<PanZoom, bool>(nameof(Inertia), OptionDefaults.PanZoomInertia);

    /// <summary>Defines <see cref="IsBounded"/>.</summary>
    public static readonly StyledProperty<bool> IsBoundedProperty =
        AvaloniaProperty.Register<PanZoom, bool>(nameof(IsBounded));

    /// <summary>Defines <see cref="CentersContent"/>.</summary>
    public static readonly StyledProperty<bool> CentersContentProperty =
        AvaloniaProperty.Register<PanZoom, bool>(nameof(CentersContent));

    /// <summary>Defines <see cref="FitPadding"/>.</summary>
    public static readonly StyledProperty<double> FitPaddingProperty =
        AvaloniaProperty.Register<PanZoom, double>(nameof(FitPadding));

    /// <summary>Defines <see cref="ZoomInertia"/>.</summary>
    public static readonly StyledProperty<bool> ZoomInertiaProperty =
        AvaloniaProperty.Register<PanZoom, bool>(nameof(ZoomInertia));

    /// <summary>Defines <see cref="TurnInertia"/>.</summary>
    public static readonly StyledProperty<bool> TurnInertiaProperty =
        AvaloniaProperty.Register<PanZoom, bool>(nameof(TurnInertia));

    /// <summary>Defines <see cref="SnapsToRightAngles"/>.</summary>
    public static readonly StyledProperty<bool> SnapsToRightAnglesProperty =
        AvaloniaProperty.Register<PanZoom, bool>(nameof(SnapsToRightAngles));

    /// <summary>Defines <see cref="RevealsFocus"/>.</summary>
    public static readonly StyledProperty<bool> RevealsFocusProperty =
        AvaloniaProperty.Register<PanZoom, bool>(nameof(RevealsFocus));

    /// <summary>Defines <see cref="View"/>.</summary>
    public static readonly StyledProperty<ViewTransform> ViewProperty =
        AvaloniaProperty.Register<PanZoom, ViewTransform>(nameof(View), ViewTransform.Identity, defaultBindingMode: BindingMode.TwoWay);

    /// <summary>Defines <see cref="Scale"/>.</summary>
    public static readonly StyledProperty<double> ScaleProperty =
        AvaloniaProperty.Register<PanZoom, double>(nameof(Scale), 1, defaultBindingMode: BindingMode.TwoWay);

    /// <summary>Defines <see cref="HandsOver"/>.</summary>
    public static readonly StyledProperty<bool> HandsOverProperty =
        AvaloniaProperty.Register<PanZoom, bool>(nameof(HandsOver));

    /// <summary>Defines <see cref="TurnsAtOnce"/>.</summary>
    public static readonly StyledProperty<bool> TurnsAtOnceProperty =
        AvaloniaProperty.Register<PanZoom, bool>(nameof(TurnsAtOnce));

    private PanZoomView? _view;
    private BoundValue<ViewTransform> _boundView = null!;
    private BoundValue<double> _scale = null!;

    /// <summary>The ancestor that it is seen through, if that is to take the touches.</summary>
    public Control? Viewport { get => GetValue(ViewportProperty); set => SetValue(ViewportProperty, value); }

    /// <inheritdoc cref="PanZoomInteraction.MinScale"/>
    public double MinScale { get => GetValue(MinScaleProperty); set => SetValue(MinScaleProperty, value); }

    /// <inheritdoc cref="PanZoomInteraction.MaxScale"/>
    public double MaxScale { get => GetValue(MaxScaleProperty); set => SetValue(MaxScaleProperty, value); }

    /// <inheritdoc cref="PanZoomInteraction.DoubleTapScale"/>
    public double? DoubleTapScale { get => GetValue(DoubleTapScaleProperty); set => SetValue(DoubleTapScaleProperty, value); }

    /// <inheritdoc cref="PanZoomInteraction.Rotates"/>
    public bool Rotates { get => GetValue(RotatesProperty); set => SetValue(RotatesProperty, value); }

    /// <inheritdoc cref="PanZoomInteraction.WheelZooms"/>
    public bool WheelZooms { get => GetValue(WheelZoomsProperty); set => SetValue(WheelZoomsProperty, value); }

    /// <inheritdoc cref="PanZoomInteraction.KeepsCenter"/>
    public bool KeepsCenter { get => GetValue(KeepsCenterProperty); set => SetValue(KeepsCenterProperty, value); }

    /// <summary>Whether it can be thrown. True by default.</summary>
    public bool Inertia { get => GetValue(InertiaProperty); set => SetValue(InertiaProperty, value); }

    /// <summary>Whether it comes to rest inside the viewport, or covering it.</summary>
    public bool IsBounded { get => GetValue(IsBoundedProperty); set => SetValue(IsBoundedProperty, value); }

    /// <inheritdoc cref="PanZoomInteraction.CentersContent"/>
    public bool CentersContent { get => GetValue(CentersContentProperty); set => SetValue(CentersContentProperty, value); }

    /// <inheritdoc cref="PanZoomInteraction.FitPadding"/>
    public double FitPadding { get => GetValue(FitPaddingProperty); set => SetValue(FitPaddingProperty, value); }

    /// <summary>Whether a pinch that is let go on the move glides on.</summary>
    public bool ZoomInertia { get => GetValue(ZoomInertiaProperty); set => SetValue(ZoomInertiaProperty, value); }

    /// <summary>Whether a turn that is let go on the move glides on.</summary>
    public bool TurnInertia { get => GetValue(TurnInertiaProperty); set => SetValue(TurnInertiaProperty, value); }

    /// <inheritdoc cref="PanZoomInteraction.SnapsToRightAngles"/>
    public bool SnapsToRightAngles { get => GetValue(SnapsToRightAnglesProperty); set => SetValue(SnapsToRightAnglesProperty, value); }

    /// <summary>Whether it pans to a control in the content that the keyboard has given the focus.</summary>
    public bool RevealsFocus { get => GetValue(RevealsFocusProperty); set => SetValue(RevealsFocusProperty, value); }

    /// <summary>How the content is shown. It binds both ways. A view model's unset one, <c>default</c>, fits the content.</summary>
    public ViewTransform View { get => GetValue(ViewProperty); set => SetValue(ViewProperty, value); }

    /// <summary>The scale of the view. It binds both ways, and setting it zooms about the middle of the viewport.</summary>
    public double Scale { get => GetValue(ScaleProperty); set => SetValue(ScaleProperty, value); }

    /// <inheritdoc cref="PanZoomInteraction.HandsOver"/>
    public bool HandsOver { get => GetValue(HandsOverProperty); set => SetValue(HandsOverProperty, value); }

    /// <inheritdoc cref="PanZoomInteraction.TurnsAtOnce"/>
    public bool TurnsAtOnce { get => GetValue(TurnsAtOnceProperty); set => SetValue(TurnsAtOnceProperty, value); }

    /// <summary>The interaction, while this is on a control.</summary>
    public PanZoomInteraction? Interaction => (PanZoomInteraction?)Current;

    /// <inheritdoc cref="PanZoomInteraction.Fit"/>
    public ICommand FitCommand => field ??= new ViewCommand(_ => Interaction?.Fit());

    /// <inheritdoc cref="PanZoomInteraction.Fill"/>
    public ICommand FillCommand => field ??= new ViewCommand(_ => Interaction?.Fill());

    /// <inheritdoc cref="PanZoomInteraction.ZoomIn"/>
    public ICommand ZoomInCommand => field ??= new ViewCommand(_ => Interaction?.ZoomIn());

    /// <inheritdoc cref="PanZoomInteraction.ZoomOut"/>
    public ICommand ZoomOutCommand => field ??= new ViewCommand(_ => Interaction?.ZoomOut());

    /// <inheritdoc cref="PanZoomInteraction.Reset"/>
    public ICommand ResetCommand => field ??= new ViewCommand(_ => Interaction?.Reset());

    /// <summary>Zooms to its parameter: a <see cref="Box"/> or a <see cref="Rect"/> of the content, or a control in it.</summary>
    public ICommand ZoomToCommand => field ??= new ViewCommand(ZoomTo);

    private protected override bool IsStructural(AvaloniaProperty property) => property == ViewportProperty;

    private protected override Interaction Create(Control control)
    {
        _view = new PanZoomView(control, Viewport);
        var views = _view.Zoom.View.Where(_ => !IsSilent);
        _boundView = BoundValues.ViewOf(_view.Zoom, control.Frames()).Reporting(views, this, ViewProperty);
        _scale = BoundValues.ScaleOf(_view.Zoom, control.Frames()).Reporting(views.Select(view => view.Scale), this, ScaleProperty);
        control.OnKeyboardFocus(focused =>
        {
            if (RevealsFocus)
            {
                _view.Zoom.BringIntoView(_view.Locate(focused));
            }
        }).AddTo(_view.Zoom.Bag);
        return _view.Zoom;
    }

    private protected override void ApplyOptions()
    {
        var (zoom, spin) = (Interaction!, OptionDefaults.ZoomAndTurnDecay);
        (zoom.MinScale, zoom.MaxScale, zoom.DoubleTapScale) = (MinScale, MaxScale, DoubleTapScale);
        (zoom.Rotates, zoom.TurnsAtOnce, zoom.WheelZooms, zoom.KeepsCenter) = (Rotates, TurnsAtOnce, WheelZooms, KeepsCenter);
        (zoom.ZoomInertia, zoom.TurnInertia, zoom.HandsOver) = (ZoomInertia ? spin : null, TurnInertia ? spin : null, HandsOver);
        (zoom.Inertia, zoom.FitPadding, zoom.SnapsToRightAngles) = (Inertia ? new() : null, FitPadding, SnapsToRightAngles);
        (zoom.Content, zoom.CentersContent) = (IsBounded ? _view!.FindContent : null, CentersContent);
        _view!.Refresh();
    }

    private protected override bool Obey(AvaloniaProperty property)
    {
        if (property == ViewProperty)
        {
            _boundView.Take(View);
        }
        else if (property == ScaleProperty)
        {
            _scale.Take(Scale);
        }

        return property == ViewProperty || property == ScaleProperty;
    }

    private protected override void Restore()
    {
        if (View == ViewTransform.Identity && Scale != 1)
        {
            _scale.Restart(Scale);
        }
        else
        {
            _boundView.Restart(View);
        }
    }

    private void ZoomTo(object? target)
    {
        if (target is not null)
        {
            Interaction?.ZoomTo(target switch
            {
                Box box => box,
                Rect rect => rect.ToBox(),
                Visual visual => _view!.Locate(visual),
                _ => throw new ArgumentException(
                    $"ZoomToCommand takes a Box, a Rect or a control, and this is a {target.GetType().Name}.", nameof(target)),
            });
        }
    }
}
