namespace Tactus;

/// <summary>Draggables that keep their distances from a leader, each in its own space, until the leader comes to rest.</summary>
internal sealed class Convoy
{
    private readonly DraggablePlace _leader;
    private readonly Vec2 _start;

    // Replaced and never changed, as a member's handler may take one out in mid-pass.
    private Member[] _members;

    public Convoy(DraggableInteraction leader, IEnumerable<DraggableInteraction> things)
    {
        (_leader, _start) = (leader.Place, leader.Place.Value + leader.Place.Corner);
        var space = Affine.Of(leader.FromRoot);
        _members = [.. things.Select(Enlist)];

        Member Enlist(DraggableInteraction thing)
        {
            thing.Motion.Stop();
            (thing.Company.LedBy, thing.Place.Wanted) = (this, null);
            var own = Affine.Of(thing.FromRoot);
            var steps = own == space ? new(default, (1, 0), (0, 1)) : Affine.Of(step => own.Step(space.StepBack(step)));
            return new(thing, thing.Place.Value + thing.Place.Corner, steps);
        }
    }

    /// <summary>Each member's mover, and its place for a place of the leader.</summary>
    public IEnumerable<(object, Func<Vec2, Vec2>)> Subjects =>
        _members.Where(Leads).Select(member => ((object)member.Thing.Mover, (Func<Vec2, Vec2>)(place => PlaceOf(member, place))));

    public void Follow()
    {
        var place = _leader.Value;
        foreach (var member in _members)
        {
            if (Leads(member))
            {
                member.Thing.Place.Show(PlaceOf(member, place));
            }
        }
    }

    /// <summary>The part of the leader's limits within which every member keeps to its own.</summary>
    public Box Narrow(Box limits)
    {
        var origin = _start - _leader.Corner;
        foreach (var member in _members)
        {
            if (Leads(member) && member.Thing.Bounds() != Box.Unbounded)
            {
                var own = member.Thing.Place.OwnLimits.Move(member.Thing.Place.Corner - member.Start);
                var room = own.Map(member.Steps, static (steps, corner) => steps.StepBack(corner)).Move(origin);
                limits = Box.Spanning(limits.Clamp(room.TopLeft), limits.Clamp(room.BottomRight));
            }
        }

        return limits;
    }

    public void Remove(DraggableInteraction thing) =>
        (thing.Company.LedBy, _members) = (null, Array.FindAll(_members, member => member.Thing != thing));

    public void Disband()
    {
        // All are free before any is told, so that a handler finds the whole selection at rest.
        var things = _members.Where(Leads).Select(member => member.Thing).ToList();
        things.ForEach(thing => thing.Company.LedBy = null);
        things.ForEach(thing => thing.Motion.Go(thing.Place.Value, animate: false));
    }

    private bool Leads(Member member) => member.Thing.Company.LedBy == this;

    private Vec2 PlaceOf(Member member, Vec2 leaderPlace)
    {
        var own = member.Thing.Place;
        return own.AlongAxis(member.Start + member.Steps.Step(leaderPlace + _leader.Corner - _start) - own.Corner, own.Value);
    }

    private readonly record struct Member(DraggableInteraction Thing, Vec2 Start, Affine Steps);
}
