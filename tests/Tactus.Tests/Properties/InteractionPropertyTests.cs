using Tactus.Signals;
using Tactus.Testing;

namespace Tactus.Tests;

/// <summary>The same scripts on trees full of interactions and chains, whose subscribers meddle too.</summary>
public class InteractionPropertyTests
{
    [Fact]
    public void Everything_comes_to_rest_where_it_may_and_no_item_is_lost() => Script.ForAll(Check);

    [Fact]
    public void A_mover_that_is_disposed_as_it_leaves_one_chain_to_lead_another_is_not_held() => Check(new(
        [(22, 83, 20), (97, 4, 32), (20, 60, 5), (12, 30, 36)],
        [(5, 15, 86), (80, 3, 31), (114, 9, 46), (55, 2, 7)],
        [],
        [
            (8, PointerPhase.Down, 1, 3, -30, false), (8, PointerPhase.Move, 1, 30, 12, false), (200, PointerPhase.Up, 1, 30, 0, true),
            (3, PointerPhase.Down, 0, 0, -30, true), (0, PointerPhase.Down, 1, 0, -30, false), (11, PointerPhase.Down, 0, -30, 90, false),
            (0, PointerPhase.Down, 1, -90, 12, true), (0, PointerPhase.Move, 1, 30, 12, true), (1, PointerPhase.Scroll, 1, 90, -90, true),
        ],
        [(Mischief.Toggle, 34), .. new (Mischief, int)[8], (Mischief.Remove, 21)]));

    [Fact]
    public void A_pager_that_one_handler_turns_after_another_has_thrown_goes_on_to_its_page() => Check(new(
        [(75, 72, 75), (59, 58, 41), (31, 90, 84)],
        [(76, 13, 76), (14, 16, 54), (63, 5, 3)],
        [],
        [
            (8, PointerPhase.Down, 1, -30, -30, true), (0, PointerPhase.Move, 1, -90, 0, true), (3, PointerPhase.Move, 1, -90, 30, false),
            (200, PointerPhase.Up, 1, 0, -90, true), (1, PointerPhase.Down, 1, -3, 0, true), (0, PointerPhase.Move, 1, -12, 3, true),
        ],
        [default, default, (Mischief.Remove, 113), .. new (Mischief, int)[6], (Mischief.Throw, 16), (Mischief.Refuse, 80)]));

    internal static void Check(Script script)
    {
        var run = new Performance(script with { Recognizers = script.Recognizers[..1] }, isPassive: false);
        var app = new App(run, isBroken: script.Recognizers[0].Options % 4 == 3);
        Array.ForEach(script.Recognizers, each => app.Add(run.Elements[each.Element % run.Elements.Count], each.Type, each.Options));

        run.Play(afterEachStep: () => app.RunUntil(run.Engine.Now));
        Performance.Survive(() => app.Scope.PressKey(InteractionKey.Tab));
        app.RunUntil(app.Clock.Now + TimeSpan.FromSeconds(60));

        Assert.True(run.Engine.IsIdle && app.Clock.IsQuiet);
        Assert.False(app.Scope.IsDragging || app.Scope.Ghost.Value is not null);
        Assert.Equal(4 * app.Lists.Count, app.Lists.Sum(list => list.Words.Count));
        Assert.Equal(4 * app.Lists.Count, app.Lists.SelectMany(list => list.Words).Distinct().Count());
        Assert.All(app.Lists, list => Assert.True(list.Shown is { Hidden: null, Gap: null }));
        Assert.All(app.Movers, mover => Assert.True(
            !mover.IsHeld && mover.Limits.DistanceTo(mover.Position) < 1e-3, $"{mover} is at {mover.Position} of {mover.Limits}"));
        Assert.All(app.RestChecks, check => Assert.True(check.Holds(), $"{check.Subject} is not at rest"));
    }

    private sealed class App : IMarqueeItems<int>
    {
        private readonly Performance _run;
        private readonly bool _isBroken;
        private readonly List<Interaction> _interactions = [];

        /// <param name="run">The scene and its mischief.</param>
        /// <param name="isBroken">Whether subscribers throw at everything.</param>
        public App(Performance run, bool isBroken)
        {
            (_run, _isBroken, Scope) = (run, isBroken, new DragScope(Clock));
            run.Pressing += pressed => Movers.OfType<ScrollMover>().Where(mover => pressed?.IsWithin(mover.Element) == true)
                .ToList().ForEach(mover => mover.Engage(pressed));
            run.AlsoMeddle = Meddle;
            Watch(run.Engine.HandOvers);
            Watch(Scope.Steps);
        }

        public ManualClock Clock { get; } = new() { FrameInterval = Stage.Ms(50) };

        public DragScope Scope { get; }

        public List<Mover> Movers { get; } = [];

        public List<ListStandIn> Lists { get; } = [];

        public List<(Interaction Subject, Func<bool> Holds)> RestChecks { get; } = [];

        public IEnumerable<(int Item, Box Bounds)> Placed => Enumerable.Range(0, 4).Select(i => (i, new Box(40 * i, 100, 30, 30)));

        public IEnumerable<int> Selected => [];

        public void SetSelected(int item, bool isSelected) => Hear();

        public void RunUntil(TimeSpan time)
        {
            while (Clock.Now < time)
            {
                Performance.Survive(() => Clock.Advance(time - Clock.Now));
            }
        }

        public void Add(SceneElement element, int type, int options)
        {
            var (axis, handsOver) = (options % 2 == 0 ? Axis.X : Axis.Y, options % 3 > 0);
            switch (type % 10)
            {
                case 0:
                    Movers.Add(new ScrollStandIn(element, Clock, axis == Axis.X ? (options, 0) : (0, options)).Mover);
                    break;
                case 1:
                    var card = new DraggableInteraction(element, Clock)
                    {
                        HandsOver = handsOver,
                        Bounds = () => new Box(-options, -options, 300, 300),
                        Home = () => new Box(0, 0, 120, 120),
                        Inertia = new(),
                        RubberBand = options % 5 > 1 ? new() : null,
                    };
                    Keep(card, card.Mover, card.Offset, () => !card.IsDragging.Value, card.IsDragging);
                    Watch(card.Settled);
                    break;
                case 2:
                    var photo = new PanZoomInteraction(element, Clock) { HandsOver = handsOver, Content = () => new Box(0, 0, 200, 150) };
                    photo.Fit(animate: false);
                    Keep(photo, photo.Mover, photo.View, () =>
                        !photo.IsDragging.Value
                        && Math.Clamp(photo.View.Value.Scale, photo.MinScale, photo.MaxScale) == photo.View.Value.Scale, photo.IsDragging);
                    break;
                case 3:
                    var pager = new PagerInteraction(element, Clock) { Axis = axis, Count = 1 + (options % 5) };
                    Keep(pager, pager.Mover, pager.Position, () => pager.Position.Value == pager.Page.Value);
                    Watch(pager.Page.Pairwise());
                    break;
                case 4:
                    var sheet = new SheetInteraction(element, element, Clock)
                    {
                        Edge = (Edge)(options % 4),
                        Detents = Detent.ParseList("40, 100"),
                        IsModal = handsOver,
                    };
                    sheet.Open(animate: false);
                    Keep(sheet, sheet.Mover, sheet.Extent, () => sheet.Extent.Value is 0 or 40 or 100, sheet.IsOpen);
                    break;
                case 5:
                    var row = new SwipeRowInteraction(element, Clock) { ActionsWidth = _ => 40 };
                    Keep(row, row.Mover, row.Offset, () => row.Offset.Value is 0 or -40 or 40);
                    break;
                case 6:
                    var pull = new PullToRefreshInteraction(element, Clock) { Handler = () => Task.CompletedTask };
                    Keep(pull, pull.Mover, pull.Distance, () => pull.Distance.Value == 0, pull.IsRefreshing);
                    break;
                case 7:
                    var slide = new SlideToActionInteraction(element, Clock, () => 60);
                    Keep(slide, null, slide.Progress, () =>
                        !slide.IsDragging.Value && (!slide.IsCompleted.Value || slide.Progress.Value == 1),
                        slide.IsDragging, slide.IsCompleted);
                    break;
                case 8:
                    var marquee = new MarqueeInteraction<int>(element, Clock, this);
                    Keep(marquee, null, marquee.Area, () => marquee.Area.Value is null);
                    break;
                default:
                    Lists.Add(new ListStandIn(element, [.. "abcd".Select(letter => $"{letter}{Lists.Count}")]));
                    var zone = DragDropInteraction.ForList(element, Lists[^1]);
                    zone.Scope = Scope;
                    Keep(zone, null, zone.IsOver, () => !zone.IsOver.Value);
                    break;
            }
        }

        private void Keep<T>(Interaction interaction, Mover? mover, Signal<T> state, Func<bool> isAtRest, params Signal<bool>[] others)
        {
            _interactions.Add(interaction);
            Movers.AddRange(mover is null ? [] : [mover]);
            RestChecks.Add((interaction, isAtRest));
            Watch(state.Pairwise());
            Array.ForEach(others, other => Watch(other.Pairwise()));
        }

        private void Watch<T>(Signal<T> signal) => signal.Subscribe(_ => Hear());

        private void Hear() => _ = _isBroken ? throw new TimeoutException() : _run.Meddle();

        private void Meddle(Mischief mischief, int subject)
        {
            switch (mischief, _interactions.ElementAtOrDefault(subject % 4))
            {
                case (Mischief.Toggle, { } victim): victim.IsEnabled = !victim.IsEnabled; break;
                case (Mischief.Cancel, { } victim): victim.Cancel(); break;
                case (Mischief.Remove, { } victim): victim.Dispose(); break;
                case (Mischief.Refuse, { } victim): victim.PressKey((InteractionKey)(subject % 8)); break;
            }
        }
    }
}
