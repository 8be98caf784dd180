using System.Collections;
using System.Collections.ObjectModel;

namespace Tactus.Tests;

/// <summary>
/// Drags among random forests, with selections, cancels, changes in mid-drag, and handlers that throw or take their time.
/// </summary>
public class ForestTests
{
    private static readonly int Seeds = int.TryParse(Environment.GetEnvironmentVariable("TACTUS_RUNS"), out var runs) ? runs / 100 : 150;

    [Fact]
    public void Every_item_is_in_exactly_one_place_and_none_is_inside_itself()
    {
        var drops = 0;
        ProposalTests.WithNoContext(() => drops = Enumerable.Range(0, Seeds).Sum(seed => new Forest(seed).Play()));
        Assert.InRange(drops, 3 * Seeds, int.MaxValue);
    }

    private sealed class Forest : Stage
    {
        private readonly int _seed;
        private readonly Random _random;
        private readonly DragScope _scope;
        private readonly List<(IList<Node> Roots, IListView View, DragDropInteraction Zone)> _zones = [];
        private readonly HashSet<Node> _alive = [];
        private readonly List<Action> _answers = [];
        private readonly List<DragStepKind> _steps = [];

        public Forest(int seed)
        {
            (_seed, _random, _scope, Hand.Kind) = (seed, new Random(seed), new DragScope(Hand.Clock), PointerKind.Mouse);
            _scope.Steps.Subscribe(step => _steps.Add(step.Kind));
            for (var i = 0; i < 3; i++)
            {
                var (element, roots) = (Child(i * 320), Grow(depth: 2));
                IListView view = i < 2
                    ? new TreeStandIn(element, roots)
                    : new PanelStandIn(element, (IList)roots, PanelStandIn.Column) { Selected = [0, 2] };
                var zone = view is TreeStandIn tree ? TreeStandIn.Zone(element, tree, _scope) : DragDropInteraction.ForList(element, view);
                (zone.Scope, zone.DragsSelection, zone.DropHandler) = (_scope, OneIn(2), OneIn(2) ? Handle : null);
                zone.CanDrop = _ => !OneIn(300) || (OneIn(2) ? false : throw new IOException());
                _zones.Add((roots, view, zone));
            }
        }

        private IEnumerable<IList<Node>> Lists =>
            _zones.Select(zone => zone.Roots).Concat(Walk().Select(node => node.Children).OfType<IList<Node>>());

        public int Play()
        {
            for (var drag = 0; drag < 12; drag++)
            {
                if (OneIn(5))
                {
                    PlayKeys();
                }
                else
                {
                    PlayMouse();
                }

                Attempt(() => Wait(_random.Next(200)));
            }

            while (_answers.Count > 0)
            {
                Attempt(Answer);
            }

            Enumerable.Range(0, 20).ToList().ForEach(_ => Attempt(() => Wait(200)));
            var shown = _zones.SelectMany(
                zone => (zone.View as TreeStandIn)?.Levels.Select(level => level.Shown) ?? [((PanelStandIn)zone.View).Shown]);
            Require(shown.All(each => each is { Hidden: null, Gap: null, Indicator: null, Faded.Count: 0 }), "a list is not at rest");
            Require(_scope is { IsDragging: false, Ghost.Value: null } && Hand.Clock.IsQuiet && Engine.IsIdle, "something is stuck");
            Require(Count(DragStepKind.PickedUp) == Count(DragStepKind.Dropped) + Count(DragStepKind.Returned), "a drag has no end");
            Require(Count(DragStepKind.Entered) == Count(DragStepKind.Dropped) + Count(DragStepKind.Left), "an entry has no end");
            return Count(DragStepKind.Dropped);
        }

        private int Count(DragStepKind kind) => _steps.Count(step => step == kind);

        private bool OneIn(int times) => _random.Next(times) == 0;

        private Vec2 Anywhere() => (_random.Next(960), _random.Next(140));

        private void PlayMouse()
        {
            var mouse = Hand.Down(Anywhere());
            for (var step = _random.Next(1, 4); step > 0; step--)
            {
                Attempt(() => mouse.MoveTo(Anywhere()));
                Attempt(Meddle);
            }

            Attempt(() => (OneIn(8) ? mouse.Cancel : (Action)mouse.Up)());
        }

        private void PlayKeys()
        {
            Attempt(() => _zones[_random.Next(3)].Zone.PickUp(_random.Next(3)));
            for (var step = _random.Next(1, 6); step > 0; step--)
            {
                Attempt(() => _scope.PressKey((InteractionKey)_random.Next(4)));
                Attempt(Meddle);
            }

            Attempt(() => _scope.PressKey(OneIn(8) ? InteractionKey.Escape : InteractionKey.Space));
        }

        private void Meddle()
        {
            var lists = Lists.ToList();
            var list = lists[_random.Next(lists.Count)];
            var at = _random.Next(list.Count);
            switch (_random.Next(14))
            {
                case 0 or 1:
                    list.Insert(at, Sprout(depth: 1));
                    break;
                case 2 when list.Count > 0 && _answers.Count == 0:
                    _alive.ExceptWith(Walk([list[at]]));
                    list.RemoveAt(at);
                    break;
                case 3 when list is ObservableCollection<Node> { Count: > 0 } moving:
                    moving.Move(at, _random.Next(list.Count));
                    break;
                case 4 when list.Count > 0:
                    list[at].IsOpen ^= true;
                    break;
                case 5 or 6 when _answers.Count > 0:
                    Answer();
                    break;
                case 7 when OneIn(3):
                    _zones[_random.Next(3)].Zone.Cancel();
                    break;
            }

            _scope.Refresh();
        }

        private Task Handle(DropProposal drop)
        {
            var way = _random.Next(6);
            if (way is 4 or 5 || OneIn(2))
            {
                Act();
                return Task.CompletedTask;
            }

            var answer = new TaskCompletionSource();
            _answers.Add(() =>
            {
                try
                {
                    Act();
                    answer.SetResult();
                }
                catch (IOException exception)
                {
                    answer.SetException(exception);
                }
            });
            return answer.Task;

            void Act()
            {
                switch (way)
                {
                    case 0 or 1: drop.Apply(); break;
                    case 2: drop.Refuse(); break;
                    case 3: throw drop.Apply() ? new IOException("Applied.") : new IOException("Too late.");
                    case 4: drop.Origins[0].List.RemoveAt(drop.Origins[0].Index); throw new IOException("Lost.");
                    default: drop.TargetList!.Add(drop.Items[0]); throw new IOException("Doubled.");
                }
            }
        }

        private void Answer()
        {
            var answer = _answers[_random.Next(_answers.Count)];
            _answers.Remove(answer);
            answer();
        }

        private void Attempt(Action act)
        {
            try
            {
                act();
            }
            catch (Exception exception)
                when (exception.GetBaseException() is IOException or AggregateException { InnerException: IOException })
            {
                // What the handlers throw on purpose.
            }

            var found = Walk().Take(_alive.Count + 1).ToList();
            Require(found.Count == _alive.Count && _alive.SetEquals(found), $"{found.Count} items are found of {_alive.Count}");
        }

        private void Require(bool holds, string fault) => Assert.True(holds, $"With seed {_seed}, {fault}.");

        private IEnumerable<Node> Walk(IEnumerable<Node>? from = null)
        {
            var remaining = new Queue<Node>(from ?? _zones.SelectMany(zone => zone.Roots));
            while (remaining.TryDequeue(out var node))
            {
                yield return node;
                node.Children?.ToList().ForEach(remaining.Enqueue);
            }
        }

        private IList<Node> Grow(int depth)
        {
            var nodes = Enumerable.Range(0, _random.Next(depth, 3 + depth)).Select(_ => Sprout(depth));
            return OneIn(3) ? nodes.ToList() : new ObservableCollection<Node>(nodes);
        }

        private Node Sprout(int depth)
        {
            var node = new Node(
                $"n{_random.Next()}", depth > 0 && OneIn(2) ? Grow(depth - 1) : null)
            { IsOpen = !OneIn(4), IsSelected = OneIn(3) };
            _alive.Add(node);
            return node;
        }
    }
}
