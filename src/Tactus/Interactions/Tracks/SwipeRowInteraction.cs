using System.Runtime.CompilerServices;
using Tactus.Signals;

namespace Tactus;

/// <summary>A side of a row, in reading order.</summary>
public enum SwipeSide
{
    /// <summary>Neither.</summary>
    None,

    /// <summary>Where a line starts: the left, or the right for right-to-left text.</summary>
    Start,

    /// <summary>Where a line ends.</summary>
    End,
}

/// <summary>
/// A row that slides aside to show actions, and commits one when it is swiped far. One row of an element tree is open at a time.
/// The host shows <see cref="Offset"/>, closes it when its list scrolls, and calls <see cref="Reset"/> when it is recycled.
/// </summary>
public sealed class SwipeRowInteraction : TrackInteraction
{
    private const double CommitShare = 0.55;

    // So that merely opening wide actions commits none.
    private const double CommitMarginPx = 40;

    private static readonly ConditionalWeakTable<GestureElement, WeakReference<SwipeRowInteraction>> LatestByRoot = [];

    private readonly Variable<SwipeSide> _openSide = State(SwipeSide.None);
    private readonly Variable<double> _offset = State(0.0);
    private readonly Variable<bool> _isArmed = State(false);
    private readonly Relay<SwipeSide> _committed = Notices<SwipeSide>();
    private bool _isDismissed;

    /// <summary>Makes a row slide. The element is the whole row, which stays still, and not the part that slides.</summary>
    public SwipeRowInteraction(GestureElement row, IFrameClock clock)
        : base(row, clock, "swipeRow")
    {
        ClosingTap = Own(row.Tap(name: "closeRow"), _ => Close());
        ClosingTap.ShouldReceive = press => FromRoot(press.Position).X - Value is var x && x >= 0 && x <= row.Size.X;
        Enable();
    }

    /// <summary>The tap that closes it, on the part that has slid.</summary>
    public TapRecognizer ClosingTap { get; }

    /// <summary>How wide the actions on a side are. Zero, the default, means that there are none.</summary>
    public Func<SwipeSide, double> ActionsWidth { get; set; } = _ => 0;

    /// <summary>Whether a full swipe commits on a side. By default it does on both.</summary>
    public Func<SwipeSide, bool> CanCommit { get; set; } = _ => true;

    /// <summary>The side whose actions show, or from the release on, are going to.</summary>
    public ReadOnlyVariable<SwipeSide> OpenSide => _openSide;

    /// <summary>How far it has slid towards its end, so that above zero the start's actions show.</summary>
    public ReadOnlyVariable<double> Offset => _offset;

    /// <summary>Whether letting go now would commit.</summary>
    public ReadOnlyVariable<bool> IsArmed => _isArmed;

    /// <summary>Emits the side of a full swipe as it is let go, while the row still has its item. The row then closes.</summary>
    public Signal<SwipeSide> Committed => _committed;

    private protected override Vec2 Unit => (1, 0);

    private protected override (bool Below, bool Above) Gives => (ActionsWidth(SwipeSide.End) > 0, ActionsWidth(SwipeSide.Start) > 0);

    // A row that closes because its list scrolls must not keep the next finger from the list.
    private protected override bool IsCaughtByPress => !_isDismissed;

    private protected override double Rest => _openSide.Value switch
    {
        SwipeSide.Start => ActionsWidth(SwipeSide.Start),
        SwipeSide.End => -ActionsWidth(SwipeSide.End),
        _ => 0,
    };

    private SwipeSide Showing => Value > 0 ? SwipeSide.Start : Value < 0 ? SwipeSide.End : SwipeSide.None;

    private bool IsFarEnough => Showing is not SwipeSide.None and var side && CanCommit(side)
        && Math.Abs(Value) >= Math.Max(CommitShare * Element.Size.X, ActionsWidth(side) + CommitMarginPx);

    /// <summary>Shows the actions of a side, or of none, and cancels any drag. The side that is open already is no command.</summary>
    public void Open(SwipeSide side, bool animate = true)
    {
        if (Check.Defined(side, nameof(side)) != _openSide.Value)
        {
            Send(side, animate);
        }
    }

    /// <summary>Closes it, and cancels any drag.</summary>
    public void Close(bool animate = true)
    {
        if (_openSide.Value != SwipeSide.None || Mover.IsHeld)
        {
            Send(SwipeSide.None, animate);
        }
    }

    /// <summary>Is closed at once, whatever it was doing, as a recycled row must be.</summary>
    public void Reset()
    {
        Cancel();
        Send(SwipeSide.None, animate: false);
    }

    private protected override bool Needs(Recognizer recognizer) => recognizer != ClosingTap || _openSide.Value != SwipeSide.None;

    private protected override (double Min, double Max) RangeFor(bool isWheel) =>
        (-Travel(SwipeSide.End, isWheel), Travel(SwipeSide.Start, isWheel));

    private protected override void OnGrab()
    {
        _isDismissed = false;
        CloseOther();
    }

    private protected override void Decide(double velocity, bool isWheel)
    {
        var (side, outward, moved) = (Showing, Math.Sign(Value), Value - GrabbedAt);
        var way = isWheel && Math.Abs(moved) >= WheelNudgePx ? Math.Sign(moved) : Math.Abs(velocity) >= FlingPxPerSecond
            ? Math.Sign(velocity)
            : 0;
        var commits = IsFarEnough && way != -outward && moved * outward > 0;
        var opens = !commits && side != SwipeSide.None && (way == 0 ? Math.Abs(Value) > ActionsWidth(side) / 2 : way == outward);
        Set(opens ? side : SwipeSide.None);
        if (commits)
        {
            _committed.Emit(side);
        }
    }

    private protected override void OnShow() => (_offset.Value, _isArmed.Value) = (Value, Mover.IsHeld && IsFarEnough);

    // An arrow slides the row the way that it points.
    private protected override bool OnKey(InteractionKey key)
    {
        var (open, way) = (_openSide.Value, Arrows.Heading(key, FromRoot) is { } heading ? (int)Math.Round(heading.X) : 0);
        var uncovered = way > 0 ? SwipeSide.Start : SwipeSide.End;
        var side = key == InteractionKey.Escape ? SwipeSide.None
            : way == 0 || open == uncovered ? open
            : open == SwipeSide.None && ActionsWidth(uncovered) > 0 ? uncovered
            : SwipeSide.None;
        Open(side);
        return side != open;
    }

    private double Travel(SwipeSide side, bool isWheel) =>
        ActionsWidth(side) is var width && width > 0 && !isWheel && CanCommit(side) ? Math.Max(width, Element.Size.X) : width;

    private void Send(SwipeSide side, bool animate)
    {
        _isDismissed = side == SwipeSide.None;
        try
        {
            Set(side);
        }
        finally
        {
            Go(animate);
        }
    }

    private void Set(SwipeSide side)
    {
        try
        {
            _openSide.Value = side;
        }
        finally
        {
            Enable();
            if (_openSide.Value != SwipeSide.None)
            {
                CloseOther();
            }
        }
    }

    private void CloseOther()
    {
        var root = Element;
        while (root.Parent is { } parent)
        {
            root = parent;
        }

        var latest = LatestByRoot.GetValue(root, _ => new(this));
        latest.TryGetTarget(out var other);
        latest.SetTarget(this);

        // A row that has left the tree stays as it is, since its side may be bound to the item that this row now shows.
        if (other != this && other?.Element.IsWithin(root) == true && (Mover.Chain is null || other.Mover.Chain != Mover.Chain))
        {
            other.Close();
        }
    }
}
