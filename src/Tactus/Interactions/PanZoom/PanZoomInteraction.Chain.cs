namespace Tactus;

// Its part in a chain of movers, which is what one finger or a panning wheel does.
public sealed partial class PanZoomInteraction
{
    // Layout rounds, so content that was fitted may be this much larger than its viewport.
    private const double FitSlackPx = 0.5;

    /// <summary>
    /// Whether it shares a drag and the wheel with the movers and scroll views around it. If it is bounded, it then leaves them
    /// an axis on which it fits, hands over at its edges, and resists there if nothing takes over. False by default.
    /// </summary>
    public bool HandsOver { get => Mover.HandsOver; set => Mover.HandsOver = value; }

    /// <summary>What stands for it in a chain.</summary>
    public Mover Mover => Link!;

    private bool IsForChain(in GestureEvent e) => e.State == GestureState.Cancelled
        ? Mover.IsLeading
        : (Mover.IsLeading || (HandsOver && _isDragging.Value && !Mover.IsHeld && !KeepsCenter))
            && e is { PointerCount: 1, ScaleStep: 1, DegreesStep: 0 } && !(e.IsWheel && WheelZooms);

    /// <summary>Like <see cref="ShiftLimits"/>, but on an axis where bounded content fits, only the shift nearest to an offset.</summary>
    private Box PinnedShifts(ViewTransform view, Vec2 offset)
    {
        var limits = ShiftLimits(view);
        if (Content is null || limits == Box.Unbounded)
        {
            return limits;
        }

        var (spare, pin) = (Viewport().Size - Content().ShownIn(view).Size, limits.Clamp(offset - view.Offset));
        limits = spare.X > -FitSlackPx ? limits with { X = pin.X, Width = 0 } : limits;
        return spare.Y > -FitSlackPx ? limits with { Y = pin.Y, Height = 0 } : limits;
    }

    private sealed class ViewMover : Mover
    {
        private readonly PanZoomInteraction _zoom;
        private Vec2 _pin;

        public ViewMover(PanZoomInteraction zoom)
            : base(zoom.Element, zoom.Transform) => (_zoom, HandsOver, FromRoot) = (zoom, false, point => zoom.FromRoot(point));

        public override Vec2 Position => _zoom._view.Value.Offset;

        public override Box Limits =>
            (_zoom.KeepsCenter ? default : _zoom.PinnedShifts(_zoom._view.Value, IsHeld ? _pin : Position)).Move(Position);

        public override Directions Stretches => _zoom is { RubberBand: not null, KeepsCenter: false } ? Directions.All : Directions.None;

        public override (RubberBand Band, Vec2 Reach) Stretch => (_zoom.RubberBand ?? UsualBand, _zoom.Viewport().Size);

        public override bool TakesThrows => Glide is not null;

        internal override (Decay Decay, IFrameClock Clock)? Glide => _zoom.Inertia is { } decay ? (decay, _zoom._clock) : null;

        internal override bool IsGliding => _zoom._flight.IsMoving;

        internal override bool Joins(Pointer pointer, Arena arena, in GestureEvent e, Mover leader) =>
            !_zoom._isDragging.Value && !(e.IsWheel && _zoom.WheelZooms) && base.Joins(pointer, arena, e, leader);

        internal override FollowPlan? PlanStroke() => base.PlanStroke() ?? _zoom.PlanStroke();

        internal override (Follower, Box)? PlanStart() => HandsOver ? base.PlanStart() : _zoom.FreeLeg(zoom: null);

        protected override void MoveTo(Vec2 position) => _zoom.Show(_zoom._view.Value with { Offset = position });

        protected override void OnGrab()
        {
            _pin = Position;
            if (!_zoom._isDragging.Value)
            {
                _zoom._spin.Reset(_zoom._time, Vec2.Zero);
                _zoom.TakeHold();
            }
        }

        protected override void OnRelease(MoverRelease release) => _zoom.LetGo(release, _pin);

        // A wheel that zooms has a use for as long as the scale can change.
        private protected override Directions FindWays(bool isWheel) =>
            isWheel && (_zoom.WheelZooms || _zoom.KeepsCenter) && _zoom._view.Value.Scale is var scale
                ? (_zoom.ClampScale(scale * ZoomStep) / scale > 1 + ZoomPrecision ? Directions.Down : 0)
                    | (_zoom.ClampScale(scale / ZoomStep) / scale < 1 - ZoomPrecision ? Directions.Up : 0)
                : Ways;
    }
}
