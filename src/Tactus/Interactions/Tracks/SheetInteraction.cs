using System.ComponentModel;
using Tactus.Signals;

namespace Tactus;

/// <summary>
/// A panel that slides in from an edge and rests at detents. It opens before what is in it scrolls. The host lays the panel out
/// <see cref="Length"/> long, and shows <see cref="Extent"/> of it.
/// </summary>
public sealed class SheetInteraction : TrackInteraction
{
    // Brisker than a scroll's, or every flick would go to the last detent.
    private static readonly Decay Landing = new() { Rate = 0.996 };

    private readonly GestureElement _area;
    private readonly Variable<bool> _isOpen = State(false);
    private readonly Variable<int> _detent = State(0);
    private readonly Variable<double> _extent = State(0.0);
    private Detent[] _detents = [.. OptionDefaults.Detents];
    private int _wantedDetent;

    /// <summary>Makes a closed sheet at the bottom.</summary>
    /// <param name="area">The room that it slides into, at whose edge a pan can open it.</param>
    /// <param name="panel">What takes the drags: the part that slides, or an element around that part.</param>
    /// <param name="clock">Supplies time and frames.</param>
    public SheetInteraction(GestureElement area, GestureElement panel, IFrameClock clock)
        : base(panel, clock, "sheet")
    {
        ArgumentNullException.ThrowIfNull(area);
        (_area, FromRoot) = (area, area.FromRoot);
        EdgePan = Own(area.EdgePan(Edge.Bottom, "sheetEdge"), e => Mover.Lead(e, isAlone: e.State == GestureState.Began));
        EdgePan.HoldsBack(other => other.Genre == Genre.Drag);
        Edge = OptionDefaults.SheetEdge;
        Enable();
        Bag.OnClear(() => Modals = null);
    }

    /// <summary>The recognizer that opens it from the edge.</summary>
    public EdgePanRecognizer EdgePan { get; }

    /// <summary>The edge that it comes from, in the area's space. The bottom by default.</summary>
    public Edge Edge
    {
        get => EdgePan.Edge;
        set
        {
            (EdgePan.Edge, Pan.Axis) = (value, value is Edge.Left or Edge.Right ? Axis.X : Axis.Y);
            Mover.GoesFirst = Compass.Nearest(Unit);
        }
    }

    /// <summary>Where it can rest while it is open, in any order. By default, only at its content's size.</summary>
    /// <exception cref="ArgumentException">There are none.</exception>
    public IReadOnlyList<Detent> Detents
    {
        get => _detents;
        set
        {
            _detents = value is [_, ..] ? [.. value] : throw new ArgumentException("A sheet needs at least one detent.", nameof(value));
            _detent.Value = Math.Min(_wantedDetent, _detents.Length - 1);
            Refresh();
        }
    }

    /// <summary>How long its content asks to be, along its axis.</summary>
    public Func<double> ContentLength { get; set; } = () => 0;

    /// <summary>Whether it keeps drags from what lies around it while it is open. The host adds the scrim. True by default.</summary>
    public bool IsModal
    {
        get;
        set
        {
            field = value;
            UpdateModals(_isOpen.Value);
        }
    } = OptionDefaults.IsModal;

    /// <summary>For a host: the sheets of the window or page, while this sheet is in sight there.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public ModalSheets? Modals
    {
        get;
        set
        {
            if (field != value)
            {
                UpdateModals(isOpen: false);
                field = value;
                UpdateModals(_isOpen.Value);
            }
        }
    }

    /// <summary>Whether the user can close it. If not, it resists below its lowest detent. True by default.</summary>
    public bool CanDismiss { get; set; } = OptionDefaults.CanDismiss;

    /// <summary>Asked when the user would close it. False keeps it open.</summary>
    public Func<bool>? ShouldDismiss { get; set; }

    /// <summary>Whether a pan inward from the area's edge opens it, as for a drawer. False by default.</summary>
    public bool OpensFromEdge
    {
        get;
        set
        {
            field = value;
            Enable();
        }
    }

    /// <summary>Whether it is open, or from the release on, is going to be.</summary>
    public ReadOnlyVariable<bool> IsOpen => _isOpen;

    /// <summary>The index of the detent that it rests at, or will when it is opened.</summary>
    public ReadOnlyVariable<int> Detent => _detent;

    /// <summary>How many pixels of it show.</summary>
    public ReadOnlyVariable<double> Extent => _extent;

    /// <summary>Its extent at the highest detent.</summary>
    public double Length => Bounds.Highest;

    /// <summary>Its extent at the lowest detent.</summary>
    public double LowestExtent => Bounds.Lowest;

    /// <summary>From 0 when it is shut to 1 at its lowest detent and above, for a scrim.</summary>
    public double Openness => Bounds.Lowest > 0 ? Math.Clamp(Value / Bounds.Lowest, 0, 1) : 0;

    private protected override Vec2 Unit => Edge switch
    {
        Edge.Left => (1, 0),
        Edge.Right => (-1, 0),
        Edge.Top => (0, 1),
        _ => (0, -1),
    };

    private protected override (bool Below, bool Above) Gives => (!CanDismiss && _isOpen.Value, false);

    private protected override bool IsModalNow => IsModal;

    private protected override double Rest => _isOpen.Value ? ExtentAt(_detent.Value) : 0;

    private (double Lowest, double Highest) Bounds
    {
        get
        {
            var (lowest, highest) = (double.MaxValue, 0.0);
            for (var i = 0; i < _detents.Length; i++)
            {
                (lowest, highest) = (Math.Min(lowest, ExtentAt(i)), Math.Max(highest, ExtentAt(i)));
            }

            return (lowest, highest);
        }
    }

    /// <summary>Opens it at its detent, unless it is open.</summary>
    public void Open(bool animate = true) => Command(isOpen: true, _detent.Value, animate);

    /// <summary>Closes it, with no veto.</summary>
    public void Close(bool animate = true) => Command(isOpen: false, _detent.Value, animate);

    /// <summary>Chooses a detent by its index, as soon as there is one. This does not open it.</summary>
    public void GoTo(int detent, bool animate = true) =>
        Command(_isOpen.Value, Math.Min(_wantedDetent = Check.AtLeast(detent, 0, nameof(detent)), _detents.Length - 1), animate);

    /// <summary>Rises to the lowest detent at which so many pixels of it show, or else to the highest. It never sinks or opens.</summary>
    public void Reveal(double extent)
    {
        // Layout rounds to whole pixels.
        var needed = Math.Min(extent, Length) - 1;
        if (_isOpen.Value && Rest < needed)
        {
            GoTo(Enumerable.Range(0, _detents.Length).Where(i => ExtentAt(i) >= needed).MinBy(ExtentAt));
        }
    }

    /// <summary>Closes it for the user, as Escape and a press on the scrim do. Returns false if it is shut or may not be.</summary>
    public bool Dismiss()
    {
        var may = _isOpen.Value && MayDismiss();
        if (may)
        {
            Close();
        }

        return may;
    }

    private protected override bool Needs(Recognizer recognizer) => recognizer != EdgePan || (OpensFromEdge && !_isOpen.Value);

    // A wheel that overshoots the top of a list must not throw the sheet away.
    private protected override (double Min, double Max) RangeFor(bool isWheel) =>
        (_isOpen.Value && (isWheel || !CanDismiss) ? Bounds.Lowest : 0, Bounds.Highest);

    private protected override void Decide(double velocity, bool isWheel)
    {
        var (moved, landing) = (Value - GrabbedAt, Value + Landing.Reach(velocity));
        var nearest = _detent.Value;
        for (var i = 0; i < _detents.Length; i++)
        {
            nearest = Math.Abs(ExtentAt(i) - landing) < Math.Abs(ExtentAt(nearest) - landing) ? i : nearest;
        }

        if (isWheel && Math.Abs(moved) >= WheelNudgePx && nearest == _detent.Value)
        {
            nearest = Next(Math.Sign(moved)) ?? nearest;
        }

        var closes = landing < Bounds.Lowest / 2 && (!_isOpen.Value || MayDismiss());
        Set(!closes, closes ? _detent.Value : _wantedDetent = nearest);
    }

    private protected override void OnShow() => _extent.Value = Math.Max(0, Value);

    private protected override bool OnKey(InteractionKey key)
    {
        if (key == InteractionKey.Escape)
        {
            // A veto is an answer too, and the key must not go on to close what lies behind.
            return _isOpen.Value && IsModal && Modals is { } modals ? modals.DismissTop() : _isOpen.Value && (Dismiss() || IsModal);
        }

        var way = Arrows.Heading(key, FromRoot) is { } heading ? (int)Math.Round(heading.Dot(Unit)) : 0;
        if (_isOpen.Value && way != 0 && Next(way) is { } next)
        {
            GoTo(next);
            return true;
        }

        return false;
    }

    private void UpdateModals(bool isOpen) => Modals?.Update(this, isOpen && IsModal);

    private bool MayDismiss() => CanDismiss && ShouldDismiss?.Invoke() != false;

    private int? Next(int way) => Enumerable.Range(0, _detents.Length)
        .Where(i => (ExtentAt(i) - Target) * way > 0).OrderBy(i => ExtentAt(i) * way).Cast<int?>().FirstOrDefault();

    private double ExtentAt(int detent) =>
        _detents[Math.Min(detent, _detents.Length - 1)].Resolve(Math.Abs(_area.Size.Dot(Unit)), ContentLength());

    private void Command(bool isOpen, int detent, bool animate)
    {
        if (isOpen != _isOpen.Value || detent != _detent.Value)
        {
            try
            {
                Set(isOpen, detent);
            }
            finally
            {
                Go(animate);
            }
        }
    }

    private void Set(bool isOpen, int detent)
    {
        UpdateModals(isOpen);
        try
        {
            (_detent.Value, _isOpen.Value) = (detent, isOpen);
        }
        finally
        {
            Enable();
        }
    }
}
