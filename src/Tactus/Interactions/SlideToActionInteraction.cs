using System.ComponentModel;
using Tactus.Signals;

namespace Tactus;

/// <summary>
/// A handle that is slid along a track to confirm something. Released at the end it completes, once, and stays there until it
/// is reset; released anywhere else it springs back.
/// </summary>
public sealed class SlideToActionInteraction : Interaction
{
    // A finger that stops this near the end means the end.
    private const double EndShare = 0.97;
    private const double KeyStep = 0.25;

    private readonly MovingValue _progress;
    private readonly Variable<bool> _isCompleted = State(false);
    private readonly Variable<bool> _isDragging = State(false);
    private readonly Relay<SlideToActionInteraction> _completed = Notices<SlideToActionInteraction>();
    private double _grip;
    private Vec2 _pointer;

    /// <summary>Makes a handle slide.</summary>
    /// <param name="handle">What is dragged.</param>
    /// <param name="clock">Supplies time and frames.</param>
    /// <param name="travel">How far the handle can go, in the track's space.</param>
    public SlideToActionInteraction(GestureElement handle, IFrameClock clock, Func<double> travel)
        : base(handle)
    {
        ArgumentNullException.ThrowIfNull(travel);
        Travel = travel;
        _progress = new MovingValue(clock);
        Progress = _progress.Current.Derive(progress => Math.Clamp(progress, 0, 1));
        Pan = Own(handle.Pan(Axis.X, maxPointers: 1, name: "slide"), OnPan);
        Pan.AxisSpace = point => FromRoot(point);
    }

    /// <summary>The recognizer, for its signals and for relations.</summary>
    public PanRecognizer Pan { get; }

    /// <summary>Converts from the root's space to the track's, in which x grows towards the end. By default the two are the same.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public Func<Vec2, Vec2> FromRoot { get; set; } = point => point;

    /// <summary>Where the handle is, from 0 to 1.</summary>
    public ReadOnlyVariable<double> Progress { get; }

    /// <summary>Whether the handle is following a pointer.</summary>
    public ReadOnlyVariable<bool> IsDragging => _isDragging;

    /// <summary>Whether it has completed and not been reset since.</summary>
    public ReadOnlyVariable<bool> IsCompleted => _isCompleted;

    /// <summary>Emits as it completes.</summary>
    public Signal<SlideToActionInteraction> Completed => _completed;

    private Func<double> Travel { get; }

    private double ShareUnderPointer => Travel() > 0 ? Math.Clamp((_grip + FromRoot(_pointer).X) / Travel(), 0, 1) : 0;

    /// <summary>Completes, unless it has already or is disabled.</summary>
    public void Complete()
    {
        if (IsEnabled && !_isCompleted.Value)
        {
            Rest(completed: true);
            _completed.Emit(this);
        }
    }

    /// <summary>Springs back to the start, ready to complete again.</summary>
    public void Reset() => Rest(completed: false);

    /// <summary>Shows it as completed or as ready, and emits no <see cref="Completed"/>. The state that it has changes nothing.</summary>
    public void SetCompleted(bool isCompleted)
    {
        if (isCompleted != _isCompleted.Value)
        {
            Rest(isCompleted);
        }
    }

    /// <summary>Puts the handle back under the pointer. A host calls this when the track may have moved or changed its size.</summary>
    public void Refresh()
    {
        if (_isDragging.Value)
        {
            _progress.JumpTo(ShareUnderPointer);
        }
    }

    /// <inheritdoc/>
    public override void Cancel() => Rest(_isCompleted.Value);

    internal FlightPlan<double>? PlanFlight() => _progress.PlanFlight();

    internal FollowPlan? PlanStroke() =>
        _isDragging.Value && Travel() > 0 ? FollowPlan.Of(Pan, () => LegFrom((_grip + FromRoot(_pointer).X) / Travel())) : null;

    internal (Follower, Box)? PlanStart() => Travel() > 0 ? LegFrom(Progress.Value) : null;

    private (Follower, Box) LegFrom(double pulled) => (
        new(this, point => FromRoot(point) / Travel(), (Progress.Value, 0)) { Pulled = (pulled, 0), Limits = new(0, 0, 1, 0) },
        Box.Unbounded);

    private protected override bool Needs(Recognizer recognizer) => !_isCompleted.Value;

    private protected override void Abort()
    {
        Cancel();
        _progress.JumpTo(_progress.Target);
    }

    private protected override bool OnKey(InteractionKey key)
    {
        if (_isCompleted.Value || _isDragging.Value)
        {
            return false;
        }

        double? to = key switch
        {
            InteractionKey.Enter or InteractionKey.Space or InteractionKey.End => 1,
            InteractionKey.Escape or InteractionKey.Home when _progress.Target > 0 => 0,
            InteractionKey.Left or InteractionKey.Right => _progress.Target + (Math.Sign(Arrows.Heading(key, FromRoot)?.X ?? 0) * KeyStep),
            _ => null,
        };
        if (to >= EndShare)
        {
            Complete();
        }
        else if (to is not null)
        {
            _progress.SpringTo(Math.Max(0, to.Value));
        }

        return to is not null;
    }

    private void Rest(bool completed)
    {
        (_isDragging.Value, _isCompleted.Value) = (false, completed);
        base.Cancel();
        Enable();
        _progress.SpringTo(_isCompleted.Value ? 1 : 0);
    }

    private void OnPan(GestureEvent e)
    {
        _pointer = e.Position;
        if (e.State == GestureState.Began)
        {
            (_grip, _isDragging.Value) = ((Progress.Value * Travel()) - FromRoot(e.StartPosition).X, true);
        }

        if (!_isDragging.Value)
        {
            return;
        }

        var share = ShareUnderPointer;
        _progress.JumpTo(share);
        if (e.State == GestureState.Ended && share >= EndShare)
        {
            Complete();
        }
        else if (e.State is GestureState.Ended or GestureState.Cancelled)
        {
            Reset();
        }
    }
}
