namespace Tactus;

internal sealed partial class MoverChain
{
    private static readonly Vec2 Far = Box.Unbounded.BottomRight;

    /// <summary>The offers of <see cref="Spend"/> in their order, each with the most that it would take.</summary>
    public FollowPlan? Plan()
    {
        if (_gesture is not { } gesture || FollowPlan.PointersOf(gesture) is not [_, ..] pointers)
        {
            return null;
        }

        var outward = _movers.Where(mover => mover.Chain == this).Select(mover => (Mover: mover, Follower: mover.AsFollower())).ToList();
        var inward = Enumerable.Reverse(outward).ToList();
        List<(Follower Follower, Box Range)> legs =
        [
            .. inward.Select(each => (each.Follower, Box.Spanning(each.Follower.Pulled, Inside(each.Mover)))),
            .. inward.Select(each => (each.Follower, RangeOf(each.Mover, HandOverReason.Returning))),
            .. inward.Select(each => (each.Follower, RangeOf(each.Mover, HandOverReason.GoesFirst))),
            .. outward.Select(each => (each.Follower, each.Mover.Limits)),
        ];
        var outerAxes = Directions.None;
        foreach (var (mover, follower) in inward)
        {
            var (range, axes) = (RangeOf(mover, HandOverReason.Stretching), mover.Axes);
            var barred = mover.Space.Step(Compass.Keep((1, 1), outerAxes & ~axes));
            range = Math.Abs(barred.X) > DustPx ? range with { X = Inside(mover).X, Width = 0 } : range;
            legs.Add((follower, Math.Abs(barred.Y) > DustPx ? range with { Y = Inside(mover).Y, Height = 0 } : range));
            outerAxes |= axes;
        }

        legs.AddRange(outward.Select(each => (each.Follower, Reach(each.Mover, each.Mover.Overruns))));
        return new()
        {
            Pointers = pointers,
            Keep = Affine.Of(step => OnAxes(gesture.Kept(step))).Step,

            // With nobody to take turns with, one leg says it all.
            Legs = outward is [var (_, only)]
                ? [(only, legs.Select(leg => leg.Range).Aggregate((all, range) => all.Union(range)))]
                : legs.FindAll(leg => leg.Range.Size != Vec2.Zero),
        };
    }

    private static Vec2 Inside(Mover mover) => mover.Limits.Clamp(mover.Position);

    private static Box Reach(Mover mover, Directions ways) =>
        Box.Spanning(Inside(mover) + Compass.Keep(-Far, ways), Inside(mover) + Compass.Keep(Far, ways));

    private static Box RangeOf(Mover mover, HandOverReason right) =>
        Box.Spanning(Inside(mover) + mover.Share(-Far, right), Inside(mover) + mover.Share(Far, right));
}
