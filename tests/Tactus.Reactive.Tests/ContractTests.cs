namespace Tactus.Reactive.Tests;

/// <summary>Every operator on the values 1 and 2, followed by completion, by an error, and by disposal.</summary>
public class ContractTests
{
    private static readonly IScheduler Now = ImmediateScheduler.Instance;
    private static readonly IScheduler Stopped = new HistoricalScheduler();
    private static readonly IObservable<bool> Quiet = Observable.Never<bool>();
    private static readonly TimeSpan Second = TimeSpan.FromSeconds(1);
    private static readonly object Owner = new();

    private static readonly Dictionary<string, Row> Rows = new()
    {
        ["Share"] = Expect(s => s.Share(1), "1 2 |", "1 2 #"),
        ["AsDriver with a value"] = Expect(s => s.AsDriver(Now, 9), "1 2 |", "1 2 9 |"),
        ["AsDriver with a failing stream"] = Expect(s => s.AsDriver(Now, Observable.Throw<int>), "1 2 |", "1 2 |"),
        ["AsDriver that completes"] = Expect(s => s.AsDriver(Now, WhenFailed.Complete), "1 2 |", "1 2 |"),
        ["AsDriver that stays silent"] = Expect(s => s.AsDriver(Now, WhenFailed.StaySilent), "1 2 |", "1 2"),
        ["AsSignal"] = Expect(s => s.AsSignal(Now), "1 2", "1 2"),
        ["AsSingle"] = Expect(s => s.Skip(1).AsSingle().Select(x => x * 5), "10 |", "#"),
        ["Single.SelectMany and Catch"] = Expect(s => s.Skip(1).AsSingle().SelectMany(x => One(-x)).Catch(_ => One(9)), "-2 |", "9 |"),
        ["AsMaybe"] = Expect(s => s.Skip(2).AsMaybe().Select(x => x * 5), "|", "#"),
        ["Maybe.SelectMany and Catch"] =
            Expect(s => s.Skip(1).AsMaybe().SelectMany(x => One(-x).AsMaybe()).Catch(_ => One(9).AsMaybe()), "-2 |", "9 |"),
        ["AsCompletable"] = Expect(s => s.IgnoreElements().AsCompletable().AndThen(One(9)), "9 |", "#"),
        ["Completable.Catch"] =
            Expect(s => s.IgnoreElements().AsCompletable().Catch(_ => Observable.Empty<int>().AsCompletable()), "|", "|"),
        ["Pausable"] = Expect(s => s.Pausable(Observable.Return(true)), "1 2 |", "1 2 #"),
        ["PausableBuffered"] = Expect(s => s.PausableBuffered(Quiet), "2 |", "2 #"),
        ["BufferWithTrigger"] = Expect(s => s.BufferWithTrigger(Quiet), "[1,2] |", "#"),
        ["Cascade"] = Expect(s => new[] { Observable.Never<int>(), s }.Cascade(), "1 2 |", "1 2 #"),
        ["RetryWithBackoff"] = Expect(s => s.RetryWithBackoff(Backoff.Immediate, 2), "1 2 |", "1 2 #"),
        ["RepeatWithBackoff"] = Expect(s => s.RepeatWithBackoff(Backoff.Fixed(Second), 2, () => false, Stopped), "1 2 |", "1 2 #"),
        ["LimitRate"] = Expect(s => s.LimitRate(Second, latest: false, Stopped), "1 |", "1 #"),
        ["ThrottledSample"] = Expect(s => s.ThrottledSample(Second, TimeSpan.Zero, Stopped), "1 2 |", "1 2 #"),
        ["LimitRateOrDistinct"] = Expect(s => s.MapTo(7).LimitRateOrDistinct(Second, scheduler: Stopped), "7 |", "7 #"),
        ["Pairwise"] = Expect(s => s.Pairwise(), "(1, 2) |", "(1, 2) #"),
        ["Nwise"] = Expect(s => s.Nwise(2), "[1,2] |", "[1,2] #"),
        ["Partition"] = Expect(s => s.Partition(x => x == 1).Others, "2 |", "2 #"),
        ["And"] = Expect(s => s.MapTo(true).And(), "True |", "#"),
        ["And over many"] = Expect(s => new[] { s.MapTo(true), One(true) }.And(), "True |", "#"),
        ["ConcatElements"] = Expect(s => new[] { s, One(9) }.ToObservable().ConcatElements(), "1 2 9 |", "1 2 #"),
        ["Paginate"] = Expect(s => One(0).Paginate(page => One(page + 10), s), "0 10 20 |", "0 10 20 #"),
        ["RestartOn"] = Expect(s => One(9).RestartOn(s), "9 9 9 |", "9 9 9 #"),
        ["RepeatEvery"] = Expect(s => s.RepeatEvery(Second, new HistoricalScheduler()), "1 2", "1 2 #"),
        ["CatchErrorJustComplete"] = Expect(s => s.CatchErrorJustComplete(), "1 2 |", "1 2 |"),
        ["IgnoreErrors"] = Expect(s => s.IgnoreErrors(_ => false), "1 2 |", "1 2 #"),
        ["BindErrorTo"] = Expect(s => s.BindErrorTo(error => Assert.IsType<IOException>(error)), "1 2 |", "1 2 |"),
        ["Elements"] = Expect(s => s.Materialize().Elements(), "1 2 |", "1 2 |"),
        ["Errors"] = Expect(s => s.Materialize().Errors().Select(error => error.Message), "|", "lost |"),
        ["Unwrap"] = Expect(s => s.Select(x => x == 1 ? 0 : (int?)null).Unwrap(), "0 |", "0 #"),
        ["Ignore"] = Expect(s => s.Ignore(1, 5), "2 |", "2 #"),
        ["IgnoreWhen"] = Expect(s => s.IgnoreWhen(x => x == 2), "1 |", "1 #"),
        ["MapMany"] = Expect(s => s.Select(x => new[] { x, x }).MapMany(x => -x), "[-1,-1] [-2,-2] |", "[-1,-1] [-2,-2] #"),
        ["Not"] = Expect(s => s.Select(x => x == 1).Not(), "False True |", "False True #"),
        ["FilterMap"] = Expect(s => s.FilterMap(x => (x == 2, "two")), "two |", "two #"),
        ["ToSortedArray"] = Expect(s => s.Select(x => -x).ToSortedArray(), "[-2,-1] |", "#"),
        ["Apply"] = Expect(s => s.Apply(inner => inner.Skip(1)), "2 |", "2 #"),
        ["SelectWeak"] = Expect(s => s.SelectWeak(Owner, static (_, x) => -x), "-1 -2 |", "-1 -2 #"),
        ["Debug"] = Expect(s => s.Debug(log: _ => { }), "1 2 |", "1 2 #"),
    };

    public static TheoryData<string> Names => [.. Rows.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void Values_and_completion(string name) => Assert.Equal(Rows[name].Completed, Play(name, (source, _) => source.OnCompleted()));

    [Theory]
    [MemberData(nameof(Names))]
    public void Values_and_an_error(string name) =>
        Assert.Equal(Rows[name].Failed, Play(name, (source, _) => source.OnError(new IOException("lost"))));

    [Theory]
    [MemberData(nameof(Names))]
    public void Disposal_reaches_the_source(string name) => Play(name, (source, transcript) =>
    {
        Assert.True(source.HasObservers);
        transcript.Dispose();
        Assert.False(source.HasObservers);
    });

    private static Single<T> One<T>(T value) => Observable.Return(value).AsSingle();

    private static Row Expect<T>(Func<IObservable<int>, IObservable<T>> apply, string completed, string failed) =>
        new(source => Transcript.Of(apply(source)), completed, failed);

    private static string Play(string name, Action<Subject<int>, Transcript> end)
    {
        using var source = new Subject<int>();
        using var transcript = Rows[name].Subscribe(source);
        source.OnNext(1);
        source.OnNext(2);
        end(source, transcript);
        return transcript.ToString();
    }

    private sealed record Row(Func<IObservable<int>, Transcript> Subscribe, string Completed, string Failed);
}
