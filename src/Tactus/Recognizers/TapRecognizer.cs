namespace Tactus;

/// <summary>One or more taps with one or more fingers. It claims as the last finger lifts, by default however long the press was.</summary>
public sealed class TapRecognizer : DiscreteRecognizer
{
    private int _tapsDone;
    private int _landed;
    private (PointerKind, PointerButton) _device;
    private Vec2 _firstCentre;
    private double _firstRadius;

    /// <summary>How many taps in a row. 1 by default.</summary>
    public int TapCount { get; set => SetOption(ref field, Check.AtLeast(value, 1)); } = 1;

    /// <summary>How many fingers make each tap. 1 by default.</summary>
    public int PointerCount { get; set => SetOption(ref field, Check.AtLeast(value, 1)); } = 1;

    /// <summary>
    /// How far a finger may stray, or null, the default, for <see cref="Thresholds.Slop"/>. A rival that drags keeps its own.
    /// </summary>
    public double? Slop { get; set => SetOption(ref field, value is { } px ? Check.NotNegative(px) : null); }

    /// <summary>How soon after it lands each tap must have lifted, or null, the default, for no limit.</summary>
    public TimeSpan? MaxDuration { get; set => SetOption(ref field, value is { } time ? Check.Delay(time) : null); }

    /// <inheritdoc/>
    protected override Movements WantedMovements => PointerCount > 1 ? Movements.MultiTouch : Movements.None;

    internal override Genre Genre => Genre.Tap;

    internal override int TapRank => TapCount;

    internal override Measures Measures => Measures.None;

    /// <inheritdoc/>
    protected override void OnStart() => (_tapsDone, _landed) = (0, 0);

    /// <inheritdoc/>
    protected override bool Admits(in PointerSample sample)
    {
        if (Pointers.Count > 0)
        {
            return true;
        }

        if ((sample.Kind, sample.Button) != _device)
        {
            Fail(FailureReason.Cancelled);
        }
        else
        {
            // Any of the first tap's fingers may be the first to land again.
            FailIfAway((sample.Position - _firstCentre).Length - _firstRadius);
        }

        return true;
    }

    /// <inheritdoc/>
    protected override void OnDown(in PointerSample sample)
    {
        if (_landed == 0)
        {
            SetDeadline(MaxDuration);
        }

        _device = (sample.Kind, sample.Button);
        if (++_landed > PointerCount)
        {
            FailForCount(_landed, PointerCount);
        }
        else if (_tapsDone == 0)
        {
            (_firstCentre, _firstRadius) = (Pointers.Focus, Pointers.Span / 2);
        }
        else if (_landed == PointerCount)
        {
            FailIfAway((Pointers.Focus - _firstCentre).Length);
        }
    }

    /// <inheritdoc/>
    protected override void OnMove() => FailIfDrifted(Slop);

    /// <inheritdoc/>
    protected override void OnUp(in PointerSample sample)
    {
        if (_landed < PointerCount)
        {
            FailForCount(_landed, PointerCount);
        }
        else if (Pointers.Count > 0)
        {
            return;
        }
        else if (++_tapsDone == TapCount)
        {
            Recognize();
        }
        else
        {
            _landed = 0;
            SetDeadline(Thresholds.MultiTapInterval);
        }
    }

    /// <inheritdoc/>
    protected override void OnDeadline()
    {
        var (label, time) = Pointers.Count > 0
            ? ("was still down after", MaxDuration!.Value)
            : ("no next tap came within", Thresholds.MultiTapInterval);
        var waited = time.TotalMilliseconds;
        Fail(FailureReason.TimedOut, new(label, waited, waited, "ms"));
    }

    private void FailIfAway(double distance)
    {
        if (distance > Thresholds.MultiTapDistance)
        {
            Fail(FailureReason.MovedTooFar, new("the next tap was off by", distance, Thresholds.MultiTapDistance, "px"));
        }
    }
}
