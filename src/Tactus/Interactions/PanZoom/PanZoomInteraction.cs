using System.ComponentModel;
using Tactus.Signals;

namespace Tactus;

/// <summary>
/// Pans, zooms and turns content, all at once and always under the fingers. All geometry is in the space that the content has
/// when it is not transformed; the host shows <see cref="View"/>, and calls <see cref="Refresh"/> when geometry may have changed.
/// </summary>
public sealed class PanZoomInteraction : Interaction
{
    private const double KeyStepPx = 40;

    private readonly ViewMover _mover;

    /// <summary>Lets content be panned, zoomed and turned.</summary>
    /// <param name="surface">What takes the touches: the content itself, or what it is seen through.</param>
    /// <param name="clock">Supplies time and frames.</param>
    public PanZoomInteraction(GestureElement surface, IFrameClock clock)
        : base(surface)
    {
        var home = surface.Bounds;
        (FromRoot, Viewport) = (point => point - home.TopLeft, () => home.Move(-home.TopLeft));
        Transform = surface.Transform(acceptsScroll: true, "panZoom");
        Limits = new ViewLimits(this);
        Motion = new ViewMotion(this, clock);
        Requests = new ViewRequests(this);
        Link = _mover = new ViewMover(this, clock);
        Own(Transform, _mover.OnTransform);
        DoubleTap = Own(surface.Tap(taps: 2, name: "zoomTap"), e => Requests.ToggleZoom(FromRoot(e.Position)));
    }

    /// <summary>The recognizer, for its signals and for relations.</summary>
    public TransformRecognizer Transform { get; }

    /// <summary>The double tap, for a single tap to wait for.</summary>
    public TapRecognizer DoubleTap { get; }

    /// <summary>Converts from the root's space. By default the origin is where the surface's was at the start.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public Func<Vec2, Vec2> FromRoot { get; set; }

    /// <summary>What the content is seen through. By default, the surface as it was at the start.</summary>
    public Func<Box> Viewport { get; set; }

    /// <summary>The content's extent, if it is to come to rest inside the viewport, or covering it. By default it is free.</summary>
    public Func<Box>? Content
    {
        get;
        set
        {
            field = value;

            // Until it has been moved, what this reads may not have been set up.
            if (View.Value != ViewTransform.Identity)
            {
                Refresh();
            }
        }
    }

    /// <summary>What <see cref="Fit"/> shows all of. Null, the default, means <see cref="Content"/>, or else the viewport.</summary>
    public Func<Box>? Extent { get; set; }

    /// <summary>Whether it comes to rest in the middle, on an axis where it is smaller than the viewport. False by default.</summary>
    public bool CentersContent
    {
        get;
        set
        {
            if (field != value)
            {
                field = value;
                Refresh();
            }
        }
    }

    /// <summary>The room that <see cref="Fit"/> and <see cref="ZoomTo"/> leave at the viewport's edges. None by default.</summary>
    public double FitPadding { get; set => field = Check.NotNegative(value); }

    /// <summary>The least scale that it rests at. 0.25 by default.</summary>
    public double MinScale { get; set => SetScaleLimit(ref field, Check.Positive(value)); } = OptionDefaults.MinScale;

    /// <summary>The greatest scale that it rests at, unless that is below <see cref="MinScale"/>. 8 by default.</summary>
    public double MaxScale { get; set => SetScaleLimit(ref field, Check.Positive(value)); } = OptionDefaults.MaxScale;

    /// <summary>The scale that a double tap zooms to, and the next returns from; or null for no double tap. 2 by default.</summary>
    public double? DoubleTapScale
    {
        get;
        set
        {
            field = value is { } scale ? Check.Positive(scale) : null;
            Enable();
        }
    } = OptionDefaults.DoubleTapScale;

    /// <summary>Whether fingers turn it. True by default.</summary>
    public bool Rotates { get; set; } = OptionDefaults.Rotates;

    /// <summary>
    /// Whether it follows every wobble of the fingers' angle. By default it stays straight until a turn is meant, and then catches
    /// up with the fingers as they go on turning.
    /// </summary>
    public bool TurnsAtOnce { get; set; }

    /// <summary>Whether a plain wheel zooms, as it does by default, or pans. With Control it always zooms.</summary>
    public bool WheelZooms { get; set; } = OptionDefaults.WheelZooms;

    /// <summary>Whether the middle of the viewport stays put, so that the content only zooms and turns about it.</summary>
    public bool KeepsCenter { get; set; }

    /// <summary>How it slows when thrown, or null for no inertia.</summary>
    public Decay? Inertia { get; set; } = OptionDefaults.PanZoomInertia ? new() : null;

    /// <summary>How a pinch that is let go on the move slows, or null, the default, for no inertia. A rate of 0.99 suits it.</summary>
    public Decay? ZoomInertia { get; set; }

    /// <summary>How a turn that is let go on the move slows, or null, the default, for no inertia.</summary>
    public Decay? TurnInertia { get; set; }

    /// <summary>Whether a turn comes to rest at the right angle nearest to where it would have. False by default.</summary>
    public bool SnapsToRightAngles { get; set; }

    /// <summary>How it gives past a limit of scale, or null to stop dead.</summary>
    public RubberBand? RubberBand { get; set; } = new();

    /// <summary>What pulls it back within its limits, and through a double tap's zoom.</summary>
    public Spring Spring { get; set; } = new();

    /// <summary>
    /// Whether it shares a drag and the wheel with the movers and scroll views around it. If it is bounded, it then leaves them
    /// an axis on which it fits, hands over at its edges, and resists there if nothing takes over. False by default.
    /// </summary>
    public bool HandsOver { get => Mover.HandsOver; set => Mover.HandsOver = value; }

    /// <summary>What stands for it in a chain.</summary>
    public Mover Mover => _mover;

    /// <summary>How the content is shown.</summary>
    public ReadOnlyVariable<ViewTransform> View => Motion.View;

    /// <summary>Whether it is following fingers or a wheel.</summary>
    public ReadOnlyVariable<bool> IsDragging => _mover.IsDragging;

    /// <summary>The view, each time that it has come to rest.</summary>
    public Signal<ViewTransform> Settled => Motion.Settled;

    /// <summary>The view as something that a drag within it can scroll at the viewport's edges.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public IScroller Scroller => field ??= new ViewScroller(this);

    internal ViewLimits Limits { get; }

    internal ViewMotion Motion { get; }

    internal ViewRequests Requests { get; }

    /// <summary>Shows a view, as near as the limits allow now and later, and cancels any gesture.</summary>
    /// <remarks>The view that it is reporting, or at which it rests already, is no command and emits nothing.</remarks>
    public void MoveTo(ViewTransform view, bool animate = true)
    {
        Check.Finite(view.Offset + (view.Degrees, 0), nameof(view));
        Check.Positive(view.Scale, nameof(view));
        if (!Motion.IsShowing || !view.IsAt(View.Value))
        {
            Requests.Ask(view, animate);
        }
    }

    /// <summary>Zooms about the middle of the viewport.</summary>
    public void ScaleTo(double scale, bool animate = true)
    {
        Check.Positive(scale, nameof(scale));
        if (Motion.IsShowing && scale == View.Value.Scale)
        {
            return;
        }

        var view = Motion.RestingView;
        if (Viewport().IsEmpty)
        {
            Requests.Ask(view with { Scale = scale }, animate, () => Viewport().IsEmpty ? null : Limits.Rescale(view, scale));
        }
        else
        {
            Requests.Ask(Limits.Rescale(view, scale), animate);
        }
    }

    /// <summary>Zooms in by a quarter, as the plus key does.</summary>
    public void ZoomIn(bool animate = true) => ScaleTo(Limits.ClampScale(Motion.RestingView.Scale * ViewLimits.ZoomStep), animate);

    /// <summary>Undoes one <see cref="ZoomIn"/>, as the minus key does.</summary>
    public void ZoomOut(bool animate = true) => ScaleTo(Limits.ClampScale(Motion.RestingView.Scale / ViewLimits.ZoomStep), animate);

    /// <summary>Shows the content as it is laid out, as the Home key does.</summary>
    public void Reset(bool animate = true)
    {
        var (centre, plain) = (Viewport().Center, ViewTransform.Identity);
        Requests.Ask(KeepsCenter ? plain.Pin(Motion.RestingView.ToContent(centre), centre) : plain, animate);
    }

    /// <summary>Shows all of <see cref="Extent"/> as large as it can, and keeps to that through resizes until it is moved.</summary>
    public void Fit(bool animate = true) => Requests.Frame(covers: false, animate);

    /// <summary>Like <see cref="Fit"/>, but so that the content covers the viewport.</summary>
    public void Fill(bool animate = true) => Requests.Frame(covers: true, animate);

    /// <summary>Like <see cref="Fit"/>, for a box of the content. One with no size is only brought to the middle.</summary>
    public void ZoomTo(Box box, bool animate = true)
    {
        CheckBox(box);
        Requests.Frame(box, animate);
    }

    /// <summary>Pans just far enough to show a box of the content, or to fill the viewport with it if it is the larger.</summary>
    public void BringIntoView(Box box, bool animate = true)
    {
        CheckBox(box);
        if (Viewport() is { IsEmpty: false } viewport && !KeepsCenter
            && box.Map(Motion.RestingView.ToView).OffsetsWithin(viewport).Clamp(Vec2.Zero) is { Length: > 0 } shift)
        {
            Requests.Shift(shift, animate);
        }
    }

    /// <summary>Reads its geometry again: what is held goes back under the fingers, and what rests, within its limits.</summary>
    public void Refresh() => Shelter.Run(static zoom => zoom.Solve(), this);

    /// <summary>Cancels any gesture, and goes to a view that is within the limits.</summary>
    internal void Go(ViewTransform to, bool animate) => Shelter.Run(() =>
    {
        var wasResting = !IsDragging.Value && !Motion.IsMoving;
        _mover.Interrupt();
        if (!wasResting || !to.IsAt(View.Value))
        {
            Motion.Anchor = to.ToContent(Viewport().Center);
            Motion.PullTo(to, animate ? View.Value : to);
        }
    });

    private protected override bool Needs(Recognizer recognizer) => recognizer != DoubleTap || DoubleTapScale is not null;

    private protected override void Abort()
    {
        if (IsDragging.Value)
        {
            Go(Limits.Confine(_mover.ViewBefore), animate: false);
        }

        Motion.Finish();
    }

    private protected override bool OnKey(InteractionKey key)
    {
        switch (key)
        {
            case InteractionKey.Plus: ZoomIn(); return true;
            case InteractionKey.Minus: ZoomOut(); return true;
            case InteractionKey.Home: Reset(); return true;
        }

        if (KeepsCenter || Arrows.Heading(key, FromRoot) is not { } heading)
        {
            return false;
        }

        Requests.Shift(-heading * KeyStepPx, animate: true);
        return true;
    }

    private static void CheckBox(Box box)
    {
        Check.Finite(box.TopLeft, nameof(box));
        Check.NotNegative(box.Width, nameof(box));
        Check.NotNegative(box.Height, nameof(box));
    }

    private void Solve()
    {
        if (Motion.IsShowing)
        {
            return;
        }

        var before = Requests.NoteViewport();
        if (_mover.IsHeld)
        {
            _mover.Hold();
        }
        else
        {
            Requests.Refresh(before);
        }
    }

    private void SetScaleLimit(ref double limit, double value)
    {
        limit = value;
        if (Limits.ClampScale(Requests.Wanted.Scale) != Motion.RestingView.Scale)
        {
            Refresh();
        }
    }
}
