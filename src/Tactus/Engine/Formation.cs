using System.Runtime.InteropServices;

namespace Tactus;

/// <summary>
/// Where fingers are at one instant, which is what a span or an angle has to be taken from. The instant is the latest for which every
/// moving finger has reported, and a finger that has reported since is interpolated back to it. Nothing is counted, so no error can
/// build up: fingers that report the same time are taken as they are.
/// </summary>
internal sealed class Formation
{
    // A finger that stays silent this long while another reports is at rest. On a busy machine, a moving one can be nearly as late.
    private static readonly TimeSpan Timeout = TimeSpan.FromMilliseconds(56);

    // A host that dates each report by its delivery, as an X server does, dates the fingers of one scan less than this apart.
    private static readonly TimeSpan LongestSkew = TimeSpan.FromMilliseconds(12);

    // A finger at rest still reports steps of up to this size.
    private const double TremorPx = 1.5;

    // A finger that goes this far across a silent finger's course is not merely ahead of that finger.
    private const double LeapPx = 48;

    private readonly List<Finger> _fingers = [];
    private TimeSpan _instant;
    private TimeSpan _lastFrame;
    private bool _areDatedApart;

    /// <summary>When fingers that are held back are taken as they are, unless another frame comes first.</summary>
    public TimeSpan? CatchUpAt { get; private set; }

    public Vec2 Centre { get; private set; }

    public double Span { get; private set; }

    /// <summary>How far wrong dates alone could have shifted one finger against another, at the speed that they share.</summary>
    public double Doubt { get; private set; }

    /// <summary>How the last update moved the last finger as seen from the first.</summary>
    public Vec2 ArmStep => Fingers[^1].Place - Fingers[^1].Before - (Fingers[0].Place - Fingers[0].Before);

    private Span<Finger> Fingers => CollectionsMarshal.AsSpan(_fingers);

    public void Clear()
    {
        _fingers.Clear();
        CatchUpAt = null;
    }

    /// <summary>Starts afresh from where some pointers are, as one of them has landed.</summary>
    public void Restart(ReadOnlySpan<Pointer> pointers, TimeSpan now)
    {
        Clear();
        foreach (var pointer in pointers)
        {
            var restsFrom = pointer.Seen.Time < now ? pointer.Seen.Time + Timeout : default(TimeSpan?);
            _fingers.Add(new Finger { Pointer = pointer, Place = pointer.Seen.Position, RestsFrom = restsFrom });
        }

        (_instant, _lastFrame, _areDatedApart, Doubt) = (now, now, false, 0);
        Measure();
    }

    public void RemoveAt(int index)
    {
        _fingers.RemoveAt(index);
        CatchUpAt = _fingers.Count > 1 ? CatchUpAt : null;
        Measure();
    }

    /// <summary>Takes the frame just closed.</summary>
    public void Follow(TimeSpan now)
    {
        var lead = Vec2.Zero;
        foreach (ref var finger in Fingers)
        {
            // After all have been silent, any of them may be setting off.
            (finger.RestsFrom, finger.Step) = now - _lastFrame >= Timeout ? (null, default) : (finger.RestsFrom, finger.Step);
            if (finger.Pointer.HasMoved)
            {
                lead = finger.Step = finger.Pointer.Seen.Position - finger.Pointer.Previous;
                finger.RestsFrom = finger.RestsFrom <= now && !finger.IsUnderWay ? finger.RestsFrom : null;
            }
        }

        foreach (ref var finger in Fingers)
        {
            if (!finger.Pointer.HasMoved)
            {
                var isLeftBehind = lead.Length > LeapPx && Math.Abs(lead.Cross(finger.Step)) > Math.Abs(lead.Dot(finger.Step));
                finger.RestsFrom = isLeftBehind ? now : finger.RestsFrom ?? now + Timeout;
            }
        }

        _lastFrame = now;
        Advance(now);
    }

    /// <summary>
    /// Takes a finger that lifts to be at rest, and any that had not set off, since the lift cannot wait for the timeout. Returns
    /// whether one of them was holding the others back.
    /// </summary>
    public bool NoteLift(Pointer lifting, TimeSpan now)
    {
        var wasAwaited = false;
        foreach (ref var finger in Fingers)
        {
            if (finger.RestsFrom > now && (finger.Pointer == lifting || !finger.IsUnderWay))
            {
                (finger.RestsFrom, wasAwaited) = (now, true);
            }
        }

        return wasAwaited && CatchUpAt is not null;
    }

    /// <summary>Moves the fingers on to the latest instant for which all that are not at rest have reported.</summary>
    public void Advance(TimeSpan now)
    {
        var instant = _lastFrame;
        foreach (ref var finger in Fingers)
        {
            instant = finger.RestsFrom > now && finger.Pointer.Seen.Time < instant ? finger.Pointer.Seen.Time : instant;
        }

        (instant, CatchUpAt) = (instant > _instant ? instant : _instant, null);
        foreach (ref var finger in Fingers)
        {
            var (time, to, from) = (finger.Pointer.Seen.Time, finger.Pointer.Seen.Position, finger.Place);
            (finger.Before, finger.Place) = (from, time > instant ? from + ((to - from) * ((instant - _instant) / (time - _instant))) : to);
            CatchUpAt = time > instant ? _lastFrame + Timeout : CatchUpAt;
        }

        var (centre, elapsed) = (Centre, instant - _instant);
        (_instant, _areDatedApart) = (instant, _areDatedApart || CatchUpAt is not null);
        Measure();

        // The doubt lasts until the fingers have gone as far again more slowly, since the late one stops late too.
        var travel = (Centre - centre).Length;
        Doubt = _areDatedApart && elapsed > TimeSpan.Zero ? Math.Max(Doubt - travel, travel * (LongestSkew / elapsed)) : Doubt;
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

        return Math.Atan2(sine, cosine);
    }

    private void Measure()
    {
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
        public Pointer Pointer;

        /// <summary>Where the finger was at the instant, and at the instant before.</summary>
        public Vec2 Place, Before;

        /// <summary>From when the finger counts as being at rest, once another has reported without it.</summary>
        public TimeSpan? RestsFrom;

        /// <summary>How the finger's latest report moved it.</summary>
        public Vec2 Step;

        public readonly bool IsUnderWay => Step.Length > TremorPx;
    }
}
