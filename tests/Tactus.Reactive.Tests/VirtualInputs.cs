using System.Reactive;
using System.Text.Json.Nodes;

namespace Tactus.Reactive.Tests;

/// <summary>The inputs of one vector on a virtual clock, with a log of when each was subscribed to. A tick is a millisecond.</summary>
internal sealed class VirtualInputs
{
    private readonly Dictionary<string, IObservable<JsonNode?>> _inputs = [];

    public VirtualInputs(JsonNode vector)
    {
        var cold = vector["setup"]?["cold"]?.AsArray().Select(name => (string)name!).ToList() ?? [];
        foreach (var (name, events) in vector["inputs"]!.AsObject())
        {
            var played = cold.Contains(name) ? Observable.Defer(() => Play(events!)) : Play(events!);
            var intervals = Subscriptions[name] = [];
            _inputs[name] = Observable.Defer(() =>
            {
                var interval = new JsonArray(Now);
                intervals.Add(interval);
                return played.Finally(() => interval.Add(Now));
            });
        }

        var attempt = 0;
        _inputs.TryAdd("source", Observable.Defer(() => _inputs[$"attempt{++attempt}"]));
    }

    public HistoricalScheduler Clock { get; } = new(DateTimeOffset.UnixEpoch);

    public Dictionary<string, JsonArray> Subscriptions { get; } = [];

    public int Now => (int)Clock.Now.ToUnixTimeMilliseconds();

    public IObservable<JsonNode?> this[string name] => _inputs[name];

    public static TimeSpan Ticks(JsonNode? count) => TimeSpan.FromMilliseconds((int)count!);

    public static Notification<JsonNode?> Notice(string kind, JsonNode? payload) => kind switch
    {
        "next" => Notification.CreateOnNext(payload),
        "error" => Notification.CreateOnError<JsonNode?>(new IOException((string?)payload)),
        _ => Notification.CreateOnCompleted<JsonNode?>(),
    };

    private Subject<JsonNode?> Play(JsonNode events)
    {
        var subject = new Subject<JsonNode?>();
        foreach (var e in events.AsArray())
        {
            Clock.Schedule(Ticks(e![0]), () => Notice((string)e[1]!, e.AsArray().ElementAtOrDefault(2)).Accept(subject));
        }

        return subject;
    }
}
