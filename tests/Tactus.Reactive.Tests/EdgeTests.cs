using System.Runtime.CompilerServices;

namespace Tactus.Reactive.Tests;

public sealed class EdgeTests : IDisposable
{
    private readonly Subject<int> _source = new();
    private readonly Subject<bool> _gate = new();

    public void Dispose()
    {
        _source.Dispose();
        _gate.Dispose();
    }

    [Fact]
    public void Share_starts_afresh_from_inside_a_terminal_handler()
    {
        var runs = 0;
        var shared = Observable.Defer(() => Observable.Return(++runs)).Share(1);

        Assert.Equal("1 2 3 |", Transcript.Of(shared.Repeat(3)).ToString());
    }

    [Fact]
    public void A_pause_sent_during_a_flush_counts()
    {
        var heard = Transcript.Of(_source.PausableBuffered(_gate, limit: null).Do(_ => _gate.OnNext(false)));
        Array.ForEach([1, 2, 3], _source.OnNext);

        _gate.OnNext(true);
        Assert.Equal("1", heard.ToString());
        _gate.OnNext(true);

        Assert.Equal("1 2", heard.ToString());
    }

    [Fact]
    public void A_value_that_came_before_the_pause_passes_even_if_both_came_during_delivery()
    {
        var heard = Transcript.Of(_source.Pausable(_gate).Do(value =>
        {
            _source.OnNext(value + 1);
            _gate.OnNext(false);
        }));
        _gate.OnNext(true);

        _source.OnNext(1);

        Assert.Equal("1 2", heard.ToString());
    }

    [Fact]
    public void A_pause_stops_a_source_that_emits_during_subscription()
    {
        var (source, gate) = (Observable.Range(1, 3, ImmediateScheduler.Instance), new Variable<bool>(true));

        Assert.Equal("1 |", Transcript.Of(source.Pausable(gate).Do(_ => gate.Value = false)).ToString());
    }

    [Fact]
    public void A_joiner_that_throws_on_a_replayed_value_does_not_keep_the_share_connected()
    {
        var shared = _source.Share(1);
        var first = shared.Subscribe();
        _source.OnNext(1);

        Record.Exception(() => shared.Subscribe(_ => throw new IOException()));
        first.Dispose();

        Assert.False(_source.HasObservers);
    }

    [Fact]
    public void Cascade_completes_when_its_inputs_do_so_during_subscription() =>
        Assert.Equal(
            "1 2 |", Transcript.Of(new[] { Observable.Return(1), Observable.Return(2), Observable.Empty<int>() }.Cascade()).ToString());

    [Fact]
    public void A_million_synchronous_attempts_do_not_grow_the_stack()
    {
        var (error, failures) = (new IOException(), 0);
        var failing = Observable.Defer(() => ++failures < 1_000_000 ? Observable.Throw<int>(error) : Observable.Return(failures));

        Assert.Equal("1000000 |", Transcript.Of(failing.RetryWithBackoff(Backoff.Immediate, int.MaxValue)).ToString());
        Assert.Equal("1000000 |", Transcript.Of(Observable.Return(0).RepeatWithBackoff(Backoff.Immediate, 1_000_000).Count()).ToString());
    }

    [Fact]
    public void Exponential_backoff_is_capped_jittered_and_never_overflows()
    {
        var second = TimeSpan.FromSeconds(1);
        var jittered = Backoff.Exponential(second, cap: 8 * second, jitter: 0.5, random: new Random(1));

        var delays = Enumerable.Range(10, 50).Select(jittered.DelayAfter).ToHashSet();

        Assert.Equal(50, delays.Count);
        Assert.All(delays, delay => Assert.InRange(delay, 4 * second, 8 * second));
        Assert.Equal(TimeSpan.MaxValue, Backoff.Exponential(second, cap: TimeSpan.MaxValue).DelayAfter(int.MaxValue));
        Assert.Equal(TimeSpan.Zero, Backoff.Exponential(TimeSpan.Zero).DelayAfter(int.MaxValue));
    }

    [Fact]
    public void ThrottledSample_gives_the_first_at_once_the_latest_each_interval_and_the_last_early()
    {
        var clock = new HistoricalScheduler(DateTimeOffset.UnixEpoch);
        var sampled = _source.ThrottledSample(TimeSpan.FromMilliseconds(100), TimeSpan.FromMilliseconds(40), clock);
        var heard = Transcript.Of(sampled.Select(value => $"{value}@{clock.Now.ToUnixTimeMilliseconds()}"));

        foreach (var ms in new[] { 0, 30, 60, 90, 120, 170, 180 })
        {
            clock.AdvanceTo(DateTimeOffset.FromUnixTimeMilliseconds(ms));
            _source.OnNext(ms);
        }

        _source.OnCompleted();
        clock.Start();

        Assert.Equal("0@0 90@100 120@160 170@170 180@220 |", heard.ToString());
    }

    [Fact]
    public void Partition_asks_once_for_each_value()
    {
        var asked = 0;
        var (odd, even) = _source.Partition(_ => ++asked % 2 == 1);
        var heard = new[] { Transcript.Of(odd), Transcript.Of(even) };

        Array.ForEach([1, 2, 3], _source.OnNext);

        Assert.Equal(["1 3", "2"], heard.Select(side => side.ToString()));
    }

    [Fact]
    public void Once_gives_nothing_to_a_subscriber_that_its_own_value_provokes()
    {
        var once = Sources.Once(1);

        Assert.Equal("1 |", Transcript.Of(once.SelectMany(value => once.Prepend(value))).ToString());
    }

    [Fact]
    public void Paginate_ignores_triggers_during_a_load_and_ends_with_the_last_page()
    {
        var requests = 0;
        var request = _source.Finally(() => requests++);
        var heard = Transcript.Of(request.Paginate(page => page < 3 ? request : null, _gate));

        _gate.OnNext(true);
        _source.OnNext(1);
        _source.OnNext(2);
        _gate.OnNext(true);
        _gate.OnNext(true);
        _source.OnNext(3);

        Assert.Equal(("1 3 |", 2), (heard.ToString(), requests));
    }

    [Fact]
    public void A_callback_that_throws_becomes_the_error()
    {
        static T Throw<T>() => throw new IOException();
        var (one, failing) = (Observable.Return(1), Observable.Throw<int>(new FormatException()));
        IObservable<int>[] streams =
        [
            one.Partition(_ => Throw<bool>()).Matches,
            one.Paginate(_ => Throw<IObservable<int>>(), _gate),
            one.IgnoreElements().RepeatWithBackoff(Backoff.Custom(_ => Throw<TimeSpan>()), 2),
            failing.RetryWithBackoff(Backoff.Immediate, 2, _ => Throw<bool>()),
            failing.IgnoreErrors(_ => Throw<bool>()),
            failing.BindErrorTo(_ => Throw<bool>()),
            Sources.FromCallback<int>(_ => Throw<bool>()),
        ];

        Assert.All(streams, stream => Assert.Throws<IOException>(() => stream.Wait()));
    }

    [Fact]
    public async Task Traits_are_checked_and_can_be_awaited()
    {
        var (none, one, two) = (Observable.Empty<int>(), Observable.Return(0), Observable.Range(0, 2));

        Assert.Equal(5, await Sources.FromCallback<int>(done => Array.ForEach([5, 6], done)));
        Assert.Equal(((false, 0), (true, 0)), (await none.AsMaybe(), await one.AsMaybe()));
        await none.AsCompletable().AndThen(none.AsCompletable());
        await Assert.ThrowsAsync<InvalidOperationException>(async () => await none.AsSingle());
        await Assert.ThrowsAsync<InvalidOperationException>(async () => await two.AsSingle());
        await Assert.ThrowsAsync<InvalidOperationException>(async () => await one.AsCompletable());
    }

    [Fact]
    public void A_driver_delivers_on_the_ui_scheduler_even_what_it_replays()
    {
        var ui = new HistoricalScheduler();
        var (driver, variable, relay) = (_source.AsDriver(ui, 0), new Variable<int>(0), new Relay<int>());
        var relayed = Transcript.Of(relay);
        driver.Drive(variable);
        _source.OnNext(7);
        driver.Drive(relay);
        Assert.Equal((0, ""), (variable.Value, relayed.ToString()));

        ui.Start();

        Assert.Equal((7, "7"), (variable.Value, relayed.ToString()));
    }

    [Fact]
    public void A_weak_setter_lets_its_owner_be_collected_and_then_unsubscribes()
    {
        var owner = BindToAnOwner();

        GC.Collect();
        _source.OnNext(2);

        Assert.Equal((false, false), (owner.IsAlive, _source.HasObservers));
    }

    [Fact]
    public void Debug_logs_under_the_callers_line_and_is_tracked_until_it_ends()
    {
        using var leaks = LeakTracker.Start();
        var log = new List<string>();
        _source.Debug(log: log.Add).Subscribe();
        Assert.StartsWith("EdgeTests.cs:", Assert.Single(leaks.Live));

        _source.OnNext(1);
        _source.OnCompleted();

        Assert.Equal(["subscribed", "next 1", "completed", "disposed"], log.Select(line => line.Split(": ")[1]));
        Assert.Empty(leaks.Live);
    }

    [Fact]
    public void Bad_arguments_are_refused_at_the_call()
    {
        Assert.Throws<ArgumentNullException>("gate", () => _source.Pausable(null!));
        Assert.Throws<ArgumentNullException>("source", () => ((IObservable<int>)null!).AsSingle());
        Assert.Throws<ArgumentException>("sources", () => new[] { _gate, null! }.And());
        Assert.Throws<ArgumentOutOfRangeException>("replay", () => _source.Share(-1));
        Assert.Throws<ArgumentOutOfRangeException>("limit", () => _source.PausableBuffered(_gate, -1));
        Assert.Throws<ArgumentOutOfRangeException>("count", () => _source.Nwise(0));
        Assert.Throws<ArgumentOutOfRangeException>("maxAttempts", () => _source.RetryWithBackoff(Backoff.Immediate, 0));
        Assert.Throws<ArgumentOutOfRangeException>("interval", () => _source.LimitRate(TimeSpan.MinValue));
        Assert.Throws<ArgumentOutOfRangeException>("factor", () => Backoff.Exponential(TimeSpan.Zero, double.NaN));
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private WeakReference BindToAnOwner()
    {
        var owner = new List<int>();
        _source.BindTo(owner, static (list, value) => list.Add(value));
        _source.OnNext(1);
        Assert.Equal([1], owner);
        return new WeakReference(owner);
    }
}
