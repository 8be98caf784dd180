using System.ComponentModel;
using System.Windows.Input;
using Tactus.Signals;

namespace Tactus;

/// <summary>
/// Starts a refresh when what is in an element is pulled down past its top and let go, and stays open until that is over. The
/// host shows <see cref="Distance"/>.
/// </summary>
public sealed class PullToRefreshInteraction : TrackInteraction
{
    // It follows at half the finger's pace, and hands over at this many thresholds.
    private const double Resistance = 2;
    private const double TravelShare = 1.5;

    private readonly Variable<double> _distance = State(0.0);
    private readonly Variable<bool> _isRefreshing = State(false);
    private readonly Relay<Exception> _failed = Notices<Exception>();
    private readonly Relay<PullToRefreshInteraction> _requested = Notices<PullToRefreshInteraction>();
    private readonly AwaitedWork _work;

    /// <summary>Lets an element, which stays still and holds a scroll view, be pulled.</summary>
    public PullToRefreshInteraction(GestureElement element, IFrameClock clock)
        : base(element, clock, "pullToRefresh")
    {
        Pan.Axis = Axis.Y;
        _work = new AwaitedWork(clock, () => Change(isRefreshing: false), _failed.Emit) { LastsWithoutTask = true };
    }

    /// <summary>How far it must open to refresh, and stays open meanwhile. 56 px by default.</summary>
    public double Threshold { get; set => field = Check.Positive(value); } = OptionDefaults.RefreshThreshold;

    /// <summary>The work. The refresh is over when its task is, however that ends. With none, it lasts until the app ends it.</summary>
    public Func<Task>? Handler { get => _work.Handler; set => _work.Handler = value; }

    /// <summary>
    /// The work, as a command. The refresh is over when an asynchronous command is; after a plain command the app ends it. While the
    /// command cannot execute and there is no <see cref="Handler"/>, nothing is pulled.
    /// </summary>
    public ICommand? Command { get => _work.Command; set => _work.Command = value; }

    /// <summary>
    /// For a host: whether the list is scrolled away from its top. A refresh then leaves the list where it is, so that no row moves
    /// or is pushed out of sight, and the host shows the spinner over the list.
    /// </summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public bool IsScrolled
    {
        get;
        set
        {
            var changesRest = field != value && _isRefreshing.Value;
            field = value;
            if (changesRest)
            {
                Settle();
            }
        }
    }

    /// <summary>How many pixels it is open.</summary>
    public ReadOnlyVariable<double> Distance => _distance;

    /// <summary>Whether a refresh is under way.</summary>
    public ReadOnlyVariable<bool> IsRefreshing => _isRefreshing;

    /// <summary>Emits as the user starts a refresh, before the handler runs.</summary>
    public Signal<PullToRefreshInteraction> Requested => _requested;

    /// <summary>What the handler or its task failed with. A task that is cancelled has not failed.</summary>
    public Signal<Exception> Failed => _failed;

    private protected override Vec2 Unit => (0, Resistance);

    private protected override (bool Below, bool Above) Gives => (false, CanBegin);

    // A press while it closes is meant for the list.
    private protected override bool IsCaughtByPress => false;

    private protected override bool FollowsScrolling => true;

    private protected override double Rest => _isRefreshing.Value && !IsScrolled ? Threshold : 0;

    private bool CanBegin => !_isRefreshing.Value && _work.CanStart;

    /// <summary>Refreshes as a pull does, for a key or a screen reader. Returns false if no refresh can start now.</summary>
    public bool Request()
    {
        if (!IsEnabled || !CanBegin)
        {
            return false;
        }

        try
        {
            Begin();
        }
        finally
        {
            Go(animate: true);
        }

        return true;
    }

    /// <summary>Shows that a refresh of the app's own is under way, or ends any refresh. It runs no handler.</summary>
    public void SetRefreshing(bool isRefreshing)
    {
        if (isRefreshing != _isRefreshing.Value)
        {
            _work.Abandon();
            Change(isRefreshing);
        }
    }

    private protected override void Abort()
    {
        SetRefreshing(false);
        base.Abort();
    }

    private protected override (double Min, double Max) RangeFor(bool isWheel) =>
        CanBegin ? (0, Threshold * TravelShare) : (Math.Min(Value, Rest), Math.Max(Value, Rest));

    private protected override void Decide(double velocity, bool isWheel)
    {
        // One that was caught as it closed has not been pulled.
        if (Value >= Threshold && Value > GrabbedAt && CanBegin)
        {
            Begin();
        }
    }

    private protected override void OnShow() => _distance.Value = Math.Max(0, Value);

    private void Begin() => _work.Start(() =>
    {
        _isRefreshing.Value = true;
        _requested.Emit(this);
    });

    private void Change(bool isRefreshing)
    {
        try
        {
            _isRefreshing.Value = isRefreshing;
        }
        finally
        {
            // A finger that is scrolling the list meanwhile goes on.
            Settle();
        }
    }
}
