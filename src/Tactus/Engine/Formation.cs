using System.Runtime.InteropServices;

namespace Tactus;

/// <summary>
/// Where fingers are as of one instant, which is what a span or an angle has to be taken from. Real fingers that move together are
/// reported some milliseconds apart, and after a stall in a run each. So the lead that one has over the others is held back until
/// they have caught up, or have had the time to. Fingers that report together are taken as they are.
/// </summary>
internal sealed class Formation
{
    // Through an X server, fingers of one scan arrive up to this far apart.
    private static readonly TimeSpan LongestSkew = TimeSpan.FromMilliseconds(10);

    // A little longer, since a deadline fires before a sample of the same time.
    private static readonly TimeSpan Patience = TimeSpan.FromMilliseconds(12);

    // Longer than a frame at 30 Hz: after this, a finger that moves is setting off anew.
    private static readonly TimeSpan Pause = TimeSpan.FromMilliseconds(40);

    // A run tells of a stall. The other finger's run may gather more points before its turn, and has the time of its last.
    private static readonly TimeSpan GraceAfterRun = TimeSpan.FromMilliseconds(26);

    private readonly List<Finger> _fingers = [];
    private TimeSpan _grace;
    private TimeSpan _lastMove;

    /// <summary>When a lead that is held back counts after all, unless another frame comes first.</summary>
    public TimeSpan? CatchUpAt { get; private set; }

    public Vec2 Centre { get; private set; }

    public double Span { get; private set; }

    /// <summary>How the last update moved the last finger as seen from the first.</summary>
    public Vec2 ArmStep => Fingers[^1].Place - Fingers[^1].Before - (Fingers[0].Place - Fingers[0].Before);

    private Span<Finger> Fingers => CollectionsMarshal.AsSpan(_fingers);

    public void Clear()
    {
        _fingers.Clear();
        CatchUpAt = null;
    }

    public void Add(Pointer pointer)
    {
        _fingers.Add(new Finger { Pointer = pointer, Place = pointer.Seen.Position });
        Measure();
    }

    public void RemoveAt(int index)
    {
        _fingers.RemoveAt(index);
        if (_fingers.Count < 2)
        {
            CatchUp();
        }

        Measure();
    }

    /// <summary>Whether the lead is no skew: another finger is at rest, or all have reported at this very time.</summary>
    public bool HasTrueLead(TimeSpan now)
    {
        var areAllIn = true;
        foreach (ref var finger in Fingers)
        {
            if (finger.Recent == 0 || now - finger.Pointer.Seen.Time > Pause)
            {
                return CatchUpAt is not null;
            }

            areAllIn &= finger.Pointer.Seen.Time == now;
        }

        return areAllIn && CatchUpAt is not null;
    }

    /// <summary>Takes the frame just closed.</summary>
    public void Follow(TimeSpan now)
    {
        var (isSettingOff, fewest, most) = (now - _lastMove > Pause, int.MaxValue, 0);
        _lastMove = now;
        if (AreInStep())
        {
            foreach (ref var finger in Fingers)
            {
                finger.KeepStep(now);
            }

            CatchUpAt = null;
            Measure();
            return;
        }

        _grace = _fingers.Exists(static finger => finger.Pointer.Reports > 1) ? GraceAfterRun : CatchUpAt is null ? default : _grace;
        Reconcile(now);
        foreach (ref var finger in Fingers)
        {
            finger.Note(now, isSettingOff);
            (fewest, most) = (Math.Min(fewest, finger.Unpaired), Math.Max(most, finger.Unpaired));
        }

        var distance = fewest == most || HasStillFinger(now) ? double.PositiveInfinity : fewest == 0 ? 0 : FindCommonDistance();
        foreach (ref var finger in Fingers)
        {
            finger.Unpaired -= fewest;
            finger.AwaitedSince = fewest > 0 ? null : finger.AwaitedSince;
        }

        Advance(distance, now);
    }

    /// <summary>Stops waiting, and does not wait again for a finger that stayed silent until it has reported.</summary>
    public void CatchUp()
    {
        foreach (ref var finger in Fingers)
        {
            finger.IsStill |= CatchUpAt is not null && finger.AwaitedSince is not null;
        }

        Advance(double.PositiveInfinity, _lastMove);
    }

    /// <summary>By how much the last update turned the fingers, in radians.</summary>
    public double FindTurn(Vec2 centreBefore)
    {
        // The least-squares turn, in which a finger near the centre, whose angle is mostly noise, counts for little.
        var (sine, cosine) = (0.0, 0.0);
        foreach (ref var finger in Fingers)
        {
            var (from, to) = (finger.Before - centreBefore, finger.Place - Centre);
            (sine, cosine) = (sine + from.Cross(to), cosine + from.Dot(to));
        }

        // A frame's turn is nearly always so small that the series is exact, at a fraction of the cost.
        return Math.Abs(sine) < cosine / 32 && sine / cosine is var t && t * t is var square
            ? t * (1 - (square * ((1.0 / 3) - (square * ((1.0 / 5) - (square * ((1.0 / 7) - (square * (1.0 / 9)))))))))
            : Math.Atan2(sine, cosine);
    }

    /// <summary>Whether each finger has reported once, and none is owed a report, so that there is nothing to pair.</summary>
    private bool AreInStep()
    {
        foreach (ref var finger in Fingers)
        {
            if (finger is not { Pointer.Reports: 1, Unpaired: 0, IsStill: false })
            {
                return false;
            }
        }

        return true;
    }

    // A finger that was given up on, but turns out to have been only late, brings the reports that go with the others' earlier ones.
    private void Reconcile(TimeSpan now)
    {
        var (isAnyLate, isAnyAway) = (false, false);
        foreach (ref var finger in Fingers)
        {
            var mayBeLate = finger.IsStill && finger.WasMoving(now);
            (isAnyLate, isAnyAway) = (isAnyLate || (mayBeLate && finger.Pointer.HasMoved), isAnyAway || mayBeLate);
        }

        foreach (ref var finger in Fingers)
        {
            finger.Unpaired += isAnyLate ? finger.WrittenOff : 0;
            finger.WrittenOff = isAnyAway && !isAnyLate ? finger.WrittenOff : 0;
        }
    }

    private bool HasStillFinger(TimeSpan now)
    {
        var (hasLeap, isAny) = (_fingers.Exists(static finger => finger.HasLeapt), false);
        foreach (ref var finger in Fingers)
        {
            isAny |= finger.IsStill |= now - finger.AwaitedSince >= LongestSkew + _grace || (hasLeap && !finger.Pointer.HasMoved);
        }

        return isAny;
    }

    /// <summary>How far every finger has come, or infinity if they are not going the same way.</summary>
    private double FindCommonDistance()
    {
        var (least, heading) = (double.PositiveInfinity, Vec2.Zero);
        foreach (ref var finger in Fingers)
        {
            var way = finger.Pointer.Seen.Position - finger.Place;
            if (way.Dot(heading) < 0)
            {
                return double.PositiveInfinity;
            }

            (least, heading) = (Math.Min(least, way.Length), heading + way);
        }

        return least;
    }

    private void Advance(double distance, TimeSpan now)
    {
        var hasLead = false;
        foreach (ref var finger in Fingers)
        {
            finger.Before = finger.Place;
            hasLead |= finger.Advance(distance);
        }

        CatchUpAt = hasLead ? now + Patience + _grace : null;
        Measure();
    }

    private void Measure()
    {
        if (Fingers is [var one, var other])
        {
            (Centre, Span) = ((one.Place + other.Place) / 2, (one.Place - other.Place).Length);
            return;
        }

        (Centre, Span) = (Vec2.Zero, 0);
        foreach (ref var finger in Fingers)
        {
            Centre += finger.Place / _fingers.Count;
        }

        foreach (ref var finger in Fingers)
        {
            Span += 2 * (finger.Place - Centre).Length / _fingers.Count;
        }
    }

    private struct Finger
    {
        private const double LeapPx = 48;

        private TimeSpan _notedAt;
        private Vec2 _step;

        public Pointer Pointer { get; init; }

        public Vec2 Place { get; set; }

        public Vec2 Before { get; set; }

        /// <summary>About how far it has moved in the time that skew can account for, which bounds its lead.</summary>
        public double Recent { get; private set; }

        /// <summary>Whether it is known not to be moving, so that nobody waits for it.</summary>
        public bool IsStill { get; set; }

        /// <summary>How many of its reports still lack one of each other finger to go with them.</summary>
        public int Unpaired { get; set; }

        /// <summary>How many more were taken without.</summary>
        public int WrittenOff { get; set; }

        /// <summary>Since when another has had a report that lacks one of this to go with it.</summary>
        public TimeSpan? AwaitedSince { get; set; }

        /// <summary>Whether its last report took it far, and off its course, which no finger does in step with another.</summary>
        public bool HasLeapt { get; private set; }

        public readonly bool WasMoving(TimeSpan now) => Recent > 0 && now - _notedAt <= Pause;

        public void Note(TimeSpan now, bool isSettingOff)
        {
            (IsStill, HasLeapt) = (IsStill && !isSettingOff, false);
            Unpaired = (isSettingOff ? 0 : Unpaired) + Pointer.Reports;
            AwaitedSince = Unpaired > 0 ? null : isSettingOff ? now : AwaitedSince ?? now;
            if (Pointer.HasMoved)
            {
                var step = Pointer.Seen.Position - Pointer.Previous;
                HasLeapt = step.Length > LeapPx && Pointer.Reports == 1 && !isSettingOff && Math.Abs(step.Cross(_step)) > step.Dot(_step);
                NoteStep(now, step);
            }
        }

        public void KeepStep(TimeSpan now)
        {
            (Before, Place, WrittenOff, AwaitedSince) = (Place, Pointer.Seen.Position, 0, null);
            NoteStep(now, Place - Pointer.Previous);
        }

        /// <summary>Moves towards where it was last seen, and returns whether it is still short of there.</summary>
        public bool Advance(double distance)
        {
            var way = Pointer.Seen.Position - Place;
            var lead = double.IsInfinity(distance) ? 0 : distance == 0 ? way.Length : Math.Min(way.Length - distance, Recent);
            Place = lead > 1e-6 ? Pointer.Seen.Position - (way * (lead / way.Length)) : Pointer.Seen.Position;
            if (lead <= 1e-6 && distance > 0)
            {
                (WrittenOff, Unpaired) = (WrittenOff + Unpaired, 0);
            }

            return lead > 1e-6;
        }

        private void NoteStep(TimeSpan now, Vec2 step)
        {
            var kept = Math.Clamp(Pause.Ticks - (now.Ticks - _notedAt.Ticks), 0, Pause.Ticks) * (1.0 / Pause.Ticks);
            (Recent, _notedAt, _step, IsStill) = ((Recent * kept) + step.Length, now, step, false);
        }
    }
}
