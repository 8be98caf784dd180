using System.Text.Json;
using System.Text.Json.Nodes;
using static Tactus.Reactive.Tests.VirtualInputs;

namespace Tactus.Reactive.Tests;

/// <summary>The virtual-time vectors in operators.json, whose "about" explains them. Their names are RxSwift's.</summary>
public class VectorTests
{
    private static readonly Dictionary<string, JsonNode> Vectors =
        JsonNode.Parse(File.ReadAllText(Repository.PathOf("tests/Tactus.Reactive.Tests/operators.json")))!.AsObject()
            .Select(field => field.Value).OfType<JsonArray>().Single()
            .ToDictionary(vector => (string)vector!["id"]!, vector => vector!);

    public static TheoryData<string> Ids => [.. Vectors.Keys];

    [Theory]
    [MemberData(nameof(Ids))]
    public void The_vector_holds(string id)
    {
        var vector = Vectors[id];
        var inputs = new VirtualInputs(vector);
        var output = Build((string)vector["operator"]!, vector["args"]!, inputs);
        var received = new JsonArray();

        foreach (var other in vector["setup"]?["others"]?.AsArray() ?? [])
        {
            Observe(other, []);
        }

        Observe(vector["setup"], received);
        inputs.Clock.AdvanceBy(TimeSpan.FromMilliseconds(1001));

        Assert.Equal(vector["expected"]!.ToJsonString(), received.ToJsonString());
        foreach (var (name, intervals) in vector["subscriptions"]?.AsObject() ?? [])
        {
            Assert.Equal(intervals!.ToJsonString(), inputs.Subscriptions[name].ToJsonString());
        }

        void Observe(JsonNode? setup, JsonArray log) => inputs.Clock.Schedule(Ticks(setup?["subscribeAt"] ?? 0), () =>
        {
            var subscription = output((string?)setup?["side"]).Subscribe(
                value => log.Add(new JsonArray(inputs.Now, "next", JsonSerializer.SerializeToNode(value))),
                error => log.Add(
                    new JsonArray(inputs.Now, "error", error is InvalidOperationException ? "moreThanOneElement" : error.Message)),
                () => log.Add(new JsonArray(inputs.Now, "completed")));
            inputs.Clock.Schedule(DateTimeOffset.UnixEpoch + Ticks(setup?["disposeAt"] ?? 1000), subscription.Dispose);
        });
    }

    private static Func<string?, IObservable<object?>> Build(string name, JsonNode args, VirtualInputs inputs)
    {
        if (name == "partition")
        {
            var (matches, others) = inputs["source"].Partition(value => Lists(args["matches"], value));
            return side => side == "matches" ? matches : others;
        }

        var output = BuildOne(name, args, inputs);
        return _ => output;
    }

    private static IObservable<object?> BuildOne(string name, JsonNode args, VirtualInputs inputs)
    {
        var (source, clock) = (inputs["source"], inputs.Clock);
        var ordered = args["order"]?.AsArray().Select(input => inputs[(string)input!]) ?? [];
        var notices = source.Select(value => value!.AsObject().Single()).Select(field => Notice(field.Key, field.Value));
        bool Retries(Exception error) => args["retryOn"] is null || Lists(args["retryOn"], error.Message);
        return name switch
        {
            "pausable" => source.Pausable(Flags(inputs["gate"])),
            "pausableBuffered" => source.PausableBuffered(
                Flags(inputs["gate"]),
                args.AsObject().ContainsKey("limit") ? (int?)args["limit"] : 1,
                (bool?)args["flushOnCompleted"] ?? true,
                (bool?)args["flushOnError"] ?? true),
            "bufferWithTrigger" => source.BufferWithTrigger(inputs["trigger"]),
            "cascade" => ordered.Cascade(),
            "and" => Boxed(Flags(source).And()),
            "andAll" => Boxed(ordered.Select(Flags).And()),
            "nwise" => source.Nwise((int)args["n"]!),
            "pairwise" => source.Pairwise().Select(pair => new[] { pair.Previous, pair.Current }),
            "retryWithBehavior" => source.RetryWithBackoff(BackoffOf(args), (int)args["maxCount"]!, Retries, clock),
            "repeatWithBehavior" => source.RepeatWithBackoff(BackoffOf(args), (int)args["maxCount"]!, scheduler: clock),
            "ignoreErrors" => source.IgnoreErrors(Retries),
            "catchErrorJustComplete" => source.CatchErrorJustComplete(),
            "unwrap" => source.Unwrap(),
            "filterMap" => source.FilterMap(value => JsonNode.DeepEquals(value, args["throwOn"])
                ? throw new IOException("callbackThrew")
                : (args["mapping"]!.AsObject().TryGetPropertyValue((string)value!, out var mapped), mapped)),
            "elements" => notices.Elements(),
            "errors" => notices.Errors().Select(error => error.Message),
            "toSortedArray" => source.Select(value => (int)value!).ToSortedArray(descending: !(bool)args["ascending"]!),
            "once" => Sources.Once(args["value"]),
            "share" => source.Share((int)args["replay"]!),
            "throttleRxSwift" => source.LimitRate(Ticks(args["dueTime"]), (bool?)args["latest"] ?? true, clock),
            "limitRateOrDistinct" => source.Select(value => (string?)value).LimitRateOrDistinct(Ticks(args["rate"]), scheduler: clock),
            "asMaybe" => source.AsMaybe(),
            "asDriver" => source.AsDriver(clock, args["onErrorJustReturn"]),
            "asSignal" => source.AsSignal(clock, args["onErrorJustReturn"]),
            "bindToBehaviorRelay" => Bound(source, new Variable<JsonNode?>(args["initial"])),
            "concatElements" => source.Select(inner => inputs[(string)inner!]).ConcatElements(),
            "repeatEvery" => source.RepeatEvery(Ticks(args["period"]), clock),
            _ => throw new NotSupportedException(name),
        };
    }

    private static Backoff BackoffOf(JsonNode args) => (string?)args["behavior"] switch
    {
        "delayed" => Backoff.Fixed(Ticks(args["delay"])),
        "exponentialDelayed" => Backoff.Exponential(Ticks(args["initial"]), 1 + (double)args["multiplier"]!),
        _ => Backoff.Custom(attempt => Ticks(args["delayByAttempt"]![$"{attempt}"])),
    };

    private static bool Lists(JsonNode? list, JsonNode? value) => list!.AsArray().Any(item => JsonNode.DeepEquals(item, value));

    private static IObservable<bool> Flags(IObservable<JsonNode?> input) => input.Select(value => (bool)value!);

    private static IObservable<object?> Boxed(IObservable<bool> flags) => flags.Select(flag => (object?)flag);

    private static Variable<T> Bound<T>(IObservable<T> source, Variable<T> variable)
    {
        source.BindTo(variable);
        return variable;
    }
}
