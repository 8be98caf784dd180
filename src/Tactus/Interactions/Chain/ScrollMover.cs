using System.ComponentModel;

namespace Tactus;

/// <summary>
/// A scroll view of the host's toolkit as a mover. Toolkits do not share a scroll that they have started, so in a chain this
/// claims the finger and moves the view. A host calls <see cref="Engage"/> before it sends each press.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class ScrollMover : Mover
{
    private const double SlowestPxPerSecond = 5;

    // A view that drifts more slowly than this seems still, and a press on it is meant for what is there.
    private const double CoastingPxPerSecond = 30;

    private readonly IFrameClock _clock;
    private readonly Ticker _ticker;
    private readonly Func<Vec2> _offset;
    private readonly Func<Vec2> _end;
    private readonly Action<Vec2> _scrollTo;
    private (Vec2 Velocity, TimeSpan Time) _glide;
    private (FlightPlan<Vec2> Frames, Box Limits)? _plan;

    /// <summary>Makes a scroll view a mover. All values are pixels in its element's space.</summary>
    /// <param name="view">The scroll view.</param>
    /// <param name="clock">Supplies time and frames.</param>
    /// <param name="offset">How far it has scrolled.</param>
    /// <param name="end">The greatest offset.</param>
    /// <param name="scrollTo">Sets the offset.</param>
    public ScrollMover(GestureElement view, IFrameClock clock, Func<Vec2> offset, Func<Vec2> end, Action<Vec2> scrollTo)
        : base(view, new NativeRecognizer { Name = view?.Name, Role = NativeRole.Scroll, IsDriven = true })
    {
        ArgumentNullException.ThrowIfNull(offset);
        ArgumentNullException.ThrowIfNull(end);
        ArgumentNullException.ThrowIfNull(scrollTo);
        (_clock, _ticker, _offset, _end, _scrollTo) = (clock, new Ticker(clock, Tick), offset, end, scrollTo);
        Recognizer.FindWays = null;
        LeadByOwnRecognizer();
    }

    /// <summary>How it slows when thrown, which should be as the toolkit has it; or null for no inertia.</summary>
    public Decay? Inertia { get; set; } = new();

    /// <inheritdoc/>
    public override Vec2 Position => -_offset();

    /// <inheritdoc/>
    public override Box Limits => Box.Spanning(-_end(), Vec2.Zero);

    /// <inheritdoc/>
    public override bool TakesThrows => Inertia is not null;

    internal override (Decay Decay, IFrameClock Clock)? Glide => Inertia is { } decay ? (decay, _clock) : null;

    internal override bool IsGliding => _ticker.IsRunning;

    /// <summary>The axes along which a drag on an element can be handed over or is followed, so that scroll views must be movers.</summary>
    public static Movements ChainedAt(GestureElement? pressed)
    {
        var movements = Movements.None;
        for (var element = pressed; element is not null; element = element.Parent)
        {
            movements |= element.Recognizers.Any(each => each is PassivePanRecognizer { IsEnabled: true }) ? ~Movements.None : 0;
            foreach (var mover in element.Movers)
            {
                movements |= mover is { HandsOver: true } and not ScrollMover ? mover.Recognizer.Movements : 0;
            }
        }

        return movements & (Movements.Horizontal | Movements.Vertical);
    }

    /// <summary>
    /// Takes the place of the view's <see cref="GestureElement.Native"/> recognizer if a press on an element starts a chain along
    /// an axis that it scrolls on, and returns whether it has. Otherwise the toolkit scrolls as usual.
    /// </summary>
    public bool Engage(GestureElement? pressed)
    {
        var (own, chained) = ((NativeRecognizer)Recognizer, ChainedAt(pressed));
        var plain = Element.Recognizers.OfType<NativeRecognizer>().FirstOrDefault(each => each != own);
        var axes = (chained.HasFlag(Movements.Horizontal) ? Compass.Sideways : 0)
            | (chained.HasFlag(Movements.Vertical) ? Compass.Upright : 0);
        if (own.Status == RecognizerStatus.Idle)
        {
            Element.Remove(own);
            if (((Axes & axes) == 0 && !IsGliding) || plain is { Status: not RecognizerStatus.Idle })
            {
                return false;
            }

            own.IsCoasting = plain?.IsCoasting == true || (IsGliding && _glide.Velocity.Length > CoastingPxPerSecond);
            Element.Add(own).Directions = Ways;
        }

        if (plain is not null)
        {
            Element.Remove(plain);
        }

        return true;
    }

    /// <summary>Ends its glide. A host calls this when the user scrolls the view by other means, or it leaves the tree.</summary>
    public void Stop() => (_ticker.IsRunning, _plan) = (false, null);

    internal override FlightPlan<Vec2>? PlanFlight()
    {
        if (!IsGliding || Inertia is not { } decay)
        {
            return null;
        }

        var (from, velocity, limits) = (Position, _glide.Velocity, Limits);
        FlightPlan<Vec2>? plan = null;
        _plan = _plan?.Limits == limits ? _plan : (plan = new(At, Rewind), limits);
        return _plan.Value.Frames;

        (Vec2, bool) At(TimeSpan time)
        {
            var (kept, end) = (decay.At(1, time).Velocity, limits.Clamp(from + decay.Reach(velocity)));
            var at = limits.Clamp(from + (decay.Reach(velocity) * (1 - kept)));
            return velocity.Length * kept < SlowestPxPerSecond || at == end ? (end, false) : (at, true);
        }

        void Rewind(TimeSpan played)
        {
            if (IsGliding && _plan?.Frames == plan)
            {
                (_glide, _plan) = ((velocity * decay.At(1, played).Velocity, _clock.Now), null);
                MoveTo(At(played).Item1);
            }
        }
    }

    // No toolkit scrolls under a mouse that drags.
    internal override bool Joins(Pointer pointer, Arena arena, in GestureEvent e, Mover leader) =>
        e.IsWheel || e.Kind != PointerKind.Mouse || (leader.WaitsForScrolling && Element.IsWithin(leader.Element));

    /// <inheritdoc/>
    protected override void MoveTo(Vec2 position) => _scrollTo(-Limits.Clamp(position));

    /// <inheritdoc/>
    protected override void OnGrab() => Stop();

    /// <inheritdoc/>
    protected override void OnRelease(MoverRelease release) =>
        (_glide, _ticker.IsRunning) =
            ((release.Velocity, _clock.Now), release.Velocity != Vec2.Zero && TakesThrows && !_clock.ReducedMotion);

    // By steps and not along a path, since a virtualized list corrects its offset and its extent as it goes.
    private void Tick()
    {
        var (elapsed, limits) = (_clock.Now - _glide.Time, Limits);
        if (Inertia is not { } decay || _clock.ReducedMotion || elapsed < TimeSpan.Zero)
        {
            Stop();
            return;
        }

        var kept = decay.At(1, elapsed).Velocity;
        kept = _glide.Velocity.Length * kept < SlowestPxPerSecond ? 0 : kept;
        var to = Position + (decay.Reach(_glide.Velocity) * (1 - kept));
        var (allowed, velocity) = (limits.Clamp(to), _glide.Velocity * kept);
        _glide = ((allowed.X == to.X ? velocity.X : 0, allowed.Y == to.Y ? velocity.Y : 0), _clock.Now);
        _ticker.IsRunning = _glide.Velocity != Vec2.Zero;
        MoveTo(allowed);
    }
}
