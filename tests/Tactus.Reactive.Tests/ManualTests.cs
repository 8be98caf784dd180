using Tactus.Testing;

namespace Tactus.Reactive.Tests;

/// <summary>The examples in docs/coming-from-rxswift.md. This file imports System.Reactive.Linq beside all of our namespaces.</summary>
public class ManualTests
{
    [Fact]
    public void A_pan_goes_through_both_sets_of_operators_and_back_into_a_variable()
    {
        var card = new SceneElement(new Box(0, 0, 500, 500));
        var pan = card.Add(new PanRecognizer());
        var hand = new Hand(new GestureEngine(card));

        using var bag = new DisposeBag();
        var farthest = new Variable<double>(0);
        pan.Changed
            .Select(e => e.Translation.X).DistinctUntilChanged() // still a Signal
            .Buffer(2).Select(pair => pair.Max()).Scan(Math.Max) // Rx.NET
            .Share().BindTo(farthest).AddTo(bag);                // Tactus.Reactive

        hand.Down((0, 0)).MoveTo((20, 0)).MoveTo((90, 0)).MoveTo((40, 0)).MoveTo((30, 0)).MoveTo((10, 0)).Up();

        Assert.Equal(90, farthest.Value);
    }

    [Fact]
    public void Where_both_libraries_have_an_operator_a_signal_stays_a_signal()
    {
        var source = new Variable<int>(1);

        Signal<int> chain = source.Where(x => x > 0).Select(_ => source.StartWith(0)).Switch().SelectMany(_ => source)
            .Merge(source).CombineLatest(source, Math.Max).WithLatestFrom(source, Math.Max).Scan(0, Math.Max)
            .Pairwise().Select(pair => pair.Current).DistinctUntilChanged().Share();

        Signal<int>[] switched =
        [
            source.Select(_ => source).Switch(),
            source.Select(_ => source.Derive(x => x)).Switch(),
            source.Select(_ => new Relay<int>()).Switch(),
        ];

        Assert.Equal("1", Transcript.Of(chain).ToString());
        Assert.Equal(["1", "1", ""], switched.Select(signal => Transcript.Of(signal).ToString()));
    }

    [Fact]
    public void A_search_is_debounced_retried_and_driven_into_a_variable()
    {
        var (ui, calls) = (new HistoricalScheduler(), 0);
        var (query, status) = (new Relay<string>(), new Variable<string>(""));
        IObservable<string> Search(string text) =>
            Observable.Defer(() => ++calls < 3 ? Observable.Throw<string>(new IOException()) : Observable.Return($"found {text}"));

        var backoff = Backoff.Exponential(TimeSpan.FromSeconds(1));
        using var binding = query
            .Throttle(TimeSpan.FromMilliseconds(300), ui) // RxSwift's debounce
            .Select(text => Search(text).RetryWithBackoff(backoff, maxAttempts: 3, scheduler: ui))
            .Switch()
            .AsDriver(ui, fallback: "offline")
            .Drive(status);

        query.Emit("c");
        query.Emit("cat");
        ui.Start();

        Assert.Equal(("found cat", 3), (status.Value, calls));
    }

    [Fact]
    public void Every_name_that_the_page_calls_ours_exists()
    {
        var page = File.ReadAllText(Repository.PathOf("docs/coming-from-rxswift.md"));
        var names = new[] { typeof(Operators), typeof(DisposeBag) }
            .SelectMany(type => type.Assembly.GetExportedTypes())
            .SelectMany(type => type.GetMembers().Select(member => member.Name).Append(type.Name.Split('`')[0]));

        var bold = page[page.IndexOf("## False friends", StringComparison.Ordinal)..].Split("**").Where((_, index) => index % 2 == 1);

        Assert.NotEmpty(bold);
        Assert.Empty(bold.Except(names));
    }
}
