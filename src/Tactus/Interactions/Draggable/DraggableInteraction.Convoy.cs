namespace Tactus;

// Moving a selection together. A thing leads a convoy or is led in one, never both.
public sealed partial class DraggableInteraction
{
    private Convoy? _convoy;
    private Convoy? _ledBy;

    /// <summary>The user is about to move it, and with it whatever is selected now.</summary>
    private void TakeCharge()
    {
        _wanted = null;
        _ledBy?.Remove(this);
        HashSet<DraggableInteraction> selected = MovesSelection
            ? [.. Selection().Where(other => other != this && other is { IsEnabled: true, _isDragging.Value: false })]
            : [];

        // Those that go on with it have not come to rest.
        var earlier = _convoy;
        _convoy = selected.Count > 0 ? new Convoy(this, selected) : null;
        earlier?.Disband();
        foreach (var thing in selected)
        {
            thing.StopLeading();
        }
    }

    private void PartCompany()
    {
        _ledBy?.Remove(this);
        StopLeading();
    }

    private void StopLeading()
    {
        var led = _convoy;
        _convoy = null;
        led?.Disband();
    }

    /// <summary>Things that keep their distances from a leader, each in its own space, until it comes to rest.</summary>
    private sealed class Convoy
    {
        private readonly DraggableInteraction _leader;
        private readonly Vec2 _start;

        // Replaced and never changed, as a member's handler may take one out in mid-pass.
        private Member[] _members;

        public Convoy(DraggableInteraction leader, IEnumerable<DraggableInteraction> things)
        {
            (_leader, _start) = (leader, leader._place + leader.Corner);
            var space = Affine.Of(leader.FromRoot);
            _members = [.. things.Select(Enlist)];

            Member Enlist(DraggableInteraction thing)
            {
                thing._flight.Stop();
                (thing._ledBy, thing._wanted, thing.Pan.BeginsOnPress) = (this, null, false);
                var own = Affine.Of(thing.FromRoot);
                var steps = own == space ? new(default, (1, 0), (0, 1)) : Affine.Of(step => own.Step(space.StepBack(step)));
                return new(thing, thing._place + thing.Corner, steps);
            }
        }

        /// <summary>Each member's mover, and its place for a place of the leader.</summary>
        public IEnumerable<(object, Func<Vec2, Vec2>)> Subjects => _members.Where(member => member.Thing._ledBy == this)
            .Select(member => ((object)member.Thing.Mover, (Func<Vec2, Vec2>)(place => PlaceOf(member, place + _leader.Corner - _start))));

        public void Follow()
        {
            var moved = _leader._place + _leader.Corner - _start;
            foreach (var member in _members)
            {
                if (member.Thing._ledBy == this)
                {
                    member.Thing.Show(PlaceOf(member, moved));
                }
            }
        }

        /// <summary>The part of the leader's limits within which every member keeps to its own.</summary>
        public Box Narrow(Box limits)
        {
            var origin = _start - _leader.Corner;
            foreach (var (thing, start, steps) in _members)
            {
                if (thing._ledBy == this && thing.Bounds() != Box.Unbounded)
                {
                    var room = thing.OwnLimits.Move(thing.Corner - start).Map(steps.StepBack).Move(origin);
                    limits = Box.Spanning(limits.Clamp(room.TopLeft), limits.Clamp(room.BottomRight));
                }
            }

            return limits;
        }

        public void Remove(DraggableInteraction thing) =>
            (thing._ledBy, _members) = (null, Array.FindAll(_members, member => member.Thing != thing));

        public void Disband()
        {
            // All are free before any is told, so that a handler finds the whole selection at rest.
            var things = _members.Select(member => member.Thing).Where(thing => thing._ledBy == this).ToList();
            things.ForEach(thing => thing._ledBy = null);
            things.ForEach(thing => thing.Go(thing._place, animate: false));
        }

        private static Vec2 PlaceOf(Member member, Vec2 moved) =>
            member.Thing.AlongAxis(member.Start + member.Steps.Step(moved) - member.Thing.Corner, member.Thing._place);

        private readonly record struct Member(DraggableInteraction Thing, Vec2 Start, Affine Steps);
    }
}
