using Tactus.Signals;

namespace Tactus.Tests.Signals;

public sealed class OperatorTests
{
    private static readonly Dictionary<string, (Func<Signal<int>, Signal<int>, Signal<int>> Apply, int[] Expected)> Rows = new()
    {
        ["Merge"] = ((a, b) => a.Merge(b), [1, 10, 1, 20, 2]),
        ["SelectMany"] = ((a, b) => a.SelectMany(x => b.Select(y => x + y)), [11, 21, 21]),
        ["Switch"] = ((a, b) => a.Select(x => b.Select(y => x + y).StartWith(-x)).Switch(), [-1, 11, -1, 21, -2]),
        ["CombineLatest"] = ((a, b) => a.CombineLatest(b, (x, y) => x + y), [11, 11, 21, 22]),
        ["WithLatestFrom"] = ((a, b) => a.WithLatestFrom(b, (x, y) => x + y), [11, 22]),
        ["Scan"] = ((a, _) => a.Scan(100, (sum, x) => sum + x), [101, 102, 104]),
        ["DistinctUntilChanged"] = ((a, _) => a.DistinctUntilChanged(), [1, 2]),
        ["Pairwise"] = ((a, _) => a.Pairwise().Select(pair => (10 * pair.Previous) + pair.Current), [11, 12]),
        ["Share"] = ((a, _) => a.Share(), [1, 1, 2]),
    };

    private readonly Relay<int> _a = new();
    private readonly Relay<int> _b = new();
    private readonly List<int> _seen = [];
    private int _connections;

    private event EventHandler<int>? Happened;

    public static TheoryData<string> Names => [.. Rows.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void Values_come_as_expected_and_disposal_disconnects_every_input(string name)
    {
        var subscription = Rows[name].Apply(Counted(_a), Counted(_b)).Subscribe(_seen.Add);
        Play(emit => emit());

        subscription.Dispose();
        subscription.Dispose();
        Play(emit => emit());

        Assert.Equal(Rows[name].Expected, _seen);
        Assert.Equal(0, _connections);
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void A_handler_that_throws_surfaces_at_the_emit_and_stays_subscribed(string name)
    {
        Rows[name].Apply(_a, _b).Subscribe(value =>
        {
            _seen.Add(value);
            if (value == Rows[name].Expected[^1])
            {
                throw new FormatException();
            }
        });
        var thrown = new List<Exception?>();

        Play(emit => thrown.Add(Record.Exception(emit)));

        Assert.Equal(Rows[name].Expected, _seen);
        Assert.Contains(thrown, exception => exception is not null);
    }

    [Fact]
    public void A_signal_is_cold_until_it_is_shared()
    {
        var cold = Counted(_a);
        var shared = cold.Share();
        using var bag = new DisposeBag();

        Array.ForEach([cold, cold, shared, shared], signal => signal.Subscribe(_seen.Add).AddTo(bag));
        Assert.Equal(3, _connections);
        bag.Clear();
        Assert.Equal(0, _connections);
        shared.Subscribe(_seen.Add);

        Assert.Equal(1, _connections);
    }

    [Fact]
    public void An_event_becomes_a_signal()
    {
        using (Signal.FromEvent<int>(handler => Happened += handler, handler => Happened -= handler).Subscribe(_seen.Add))
        {
            Happened!(this, 7);
        }

        Assert.Equal([7], _seen);
        Assert.Null(Happened);
    }

    [Fact]
    public async Task NextAsync_lets_go_at_the_first_value_or_on_cancellation()
    {
        using var cancellation = new CancellationTokenSource();
        var (next, never) = (Counted(_a).NextAsync(cancellation.Token), Counted(_b).NextAsync(cancellation.Token));

        _a.Emit(1);
        cancellation.Cancel();

        Assert.Equal((0, true), (_connections, never.IsCanceled));
        Assert.Equal((1, 5), (await next, await new Variable<int>(5).NextAsync(TestContext.Current.CancellationToken)));
    }

    [Fact]
    public void ObserveOn_is_inline_only_on_its_context_with_nothing_queued()
    {
        var ui = new Pump();
        var subscription = _a.ObserveOn(ui).Subscribe(_seen.Add);

        ui.Run(() => _a.Emit(1));
        _a.Emit(2);
        ui.Run(() => _a.Emit(3));
        Assert.Equal([1], _seen);
        ui.RunPosted();
        _a.Emit(4);
        subscription.Dispose();
        ui.RunPosted();

        Assert.Equal([1, 2, 3], _seen);
    }

    [Fact]
    public void ObserveOn_takes_values_from_two_threads_and_keeps_the_order_of_each()
    {
        var ui = new Pump();
        Action<int> emit = _ => { };
        Signal.Create<int>(connected =>
        {
            emit = connected;
            return () => { };
        }).ObserveOn(ui).Subscribe(_seen.Add);
        var counts = Enumerable.Range(1, 5000).ToList();
        Thread[] threads = [new(() => counts.ForEach(emit)), new(() => counts.ForEach(count => emit(-count)))];

        Array.ForEach(threads, thread => thread.Start());
        counts.ForEach(_ => ui.RunPosted());
        Array.ForEach(threads, thread => thread.Join());
        ui.RunPosted();

        Assert.Equal(counts, _seen.Where(value => value > 0));
        Assert.Equal(counts, _seen.Where(value => value < 0).Select(Math.Abs));
    }

    private void Play(Action<Action> run) =>
        Array.ForEach([1, 10, 1, 20, 2], value => run(() => (value < 10 ? _a : _b).Emit(value)));

    private Signal<int> Counted(Relay<int> relay) => Signal.Create<int>(emit =>
    {
        _connections++;
        var subscription = relay.Subscribe(emit);
        return () =>
        {
            _connections--;
            subscription.Dispose();
        };
    });

    private sealed class Pump : SynchronizationContext
    {
        private readonly System.Collections.Concurrent.ConcurrentQueue<Action> _posted = new();

        public override void Post(SendOrPostCallback d, object? state) => _posted.Enqueue(() => d(state));

        public void Run(Action action)
        {
            var outer = Current;
            SetSynchronizationContext(this);
            action();
            SetSynchronizationContext(outer);
        }

        public void RunPosted()
        {
            while (_posted.TryDequeue(out var action))
            {
                Run(action);
            }
        }
    }
}
