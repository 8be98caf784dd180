namespace Tactus.Reactive.Tests;

/// <summary>Two real threads, in bounded loops.</summary>
public class ConcurrencyTests
{
    private const int Rounds = 100;
    private const int Values = 200;

    private static readonly Dictionary<string, Func<IObservable<int>, IObservable<int>, IObservable<int>>> Joins = new()
    {
        ["Pausable"] = (a, b) => a.Pausable(b.Select(x => x % 2 == 0)),
        ["PausableBuffered"] = (a, b) => a.PausableBuffered(b.Select(x => x % 2 == 0), limit: null),
        ["BufferWithTrigger"] = (a, b) => a.BufferWithTrigger(b).SelectMany(batch => batch),
        ["Cascade"] = (a, b) => new[] { a, b }.Cascade(),
        ["And"] = (a, b) => new[] { a.MapTo(true), b.MapTo(true) }.And().MapTo(0),
        ["ConcatElements"] = (a, b) => new[] { a, b }.ToObservable().ConcatElements(),
        ["Paginate"] = (a, b) => a.Paginate(_ => a, b),
        ["RestartOn"] = (a, b) => a.RestartOn(b),
    };

    public static TheoryData<string> Names => [.. Joins.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void Calls_never_overlap_the_end_comes_once_and_last_and_both_inputs_are_released(string name)
    {
        for (var round = 0; round < Rounds; round++)
        {
            var (a, b) = (new Subject<int>(), new Subject<int>());
            var (inside, faults, ends, subscribed) = (0, 0, 0, 0);
            var values = new List<int>();
            Joins[name](Counted(a), Counted(b)).Subscribe(value => Call(() => values.Add(value)), () => Call(() => ends++));

            Race(() => Feed(a), () => Feed(b));

            Assert.Equal((0, 1, 0), (faults, ends, subscribed));
            if (name is "PausableBuffered" or "BufferWithTrigger" or "ConcatElements")
            {
                Assert.Equal(Enumerable.Range(0, Values), values.Take(Values));
            }

            IObservable<int> Counted(IObservable<int> input) => Observable.Defer(() =>
            {
                Interlocked.Increment(ref subscribed);
                return input.Finally(() => Interlocked.Decrement(ref subscribed));
            });

            void Call(Action action)
            {
                Interlocked.Add(ref faults, Interlocked.Increment(ref inside) - 1 + ends);
                action();
                Interlocked.Decrement(ref inside);
            }
        }
    }

    [Fact]
    public void Once_has_one_winner_in_a_race()
    {
        for (var round = 0; round < Rounds; round++)
        {
            var (once, winners) = (Sources.Once(1), 0);
            void Subscribe() => once.Subscribe(_ => Interlocked.Increment(ref winners));

            Race(Subscribe, Subscribe);

            Assert.Equal(1, winners);
        }
    }

    [Fact]
    public void Share_leaves_no_connection_behind_when_observers_come_and_go_on_two_threads()
    {
        var source = new BehaviorSubject<int>(1);
        var shared = source.Share(1);
        void ComeAndGo()
        {
            for (var i = 0; i < 5000; i++)
            {
                shared.Subscribe().Dispose();
            }
        }

        Race(ComeAndGo, ComeAndGo);

        Assert.False(source.HasObservers);
        Assert.Equal("1", Transcript.Of(shared).ToString());
    }

    private static void Feed(Subject<int> input)
    {
        for (var i = 0; i < Values; i++)
        {
            input.OnNext(i);
        }

        input.OnCompleted();
    }

    private static void Race(params Action[] runners)
    {
        using var start = new Barrier(runners.Length);
        Task.WaitAll(runners.Select(run => Task.Factory.StartNew(
            () =>
            {
                start.SignalAndWait();
                run();
            },
            TaskCreationOptions.LongRunning)));
    }
}
