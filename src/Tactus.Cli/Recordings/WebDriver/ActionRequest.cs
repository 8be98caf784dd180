using System.Text.Json;
using Tactus.Traces;

namespace Tactus.Cli.Recordings;

/// <summary>One request to a driver: Perform Actions with its input sources, or Release Actions.</summary>
internal sealed record ActionRequest(List<JsonField> Sources, bool IsCutShort = false, bool IsRelease = false)
{
    public static ActionRequest Release { get; } = new([], IsRelease: true);

    /// <summary>The actions of each source, as far as those of all are known.</summary>
    public IEnumerable<IEnumerable<Step>> Steps
    {
        get
        {
            var known = Sources.Select(source => ActionsOf(source).ToList().FindIndex(IsEllipsis))
                .Where(count => count >= 0).DefaultIfEmpty(int.MaxValue).Min();
            return Sources.Select((source, i) =>
                ActionsOf(source).Take(known).Select(action => new Step(source["id"]?.Text() ?? $"#{i}", source, action)));
        }
    }

    /// <summary>The requests in a JSON value, whatever they are wrapped in.</summary>
    public static IEnumerable<ActionRequest> In(JsonField json) => json.Value.ValueKind switch
    {
        JsonValueKind.Array when json.Items().Any(IsSource) => [Of([.. json.Items()])],
        JsonValueKind.Array => json.Items().SelectMany(In),
        JsonValueKind.Object when IsSource(json) => [Of([json])],
        JsonValueKind.Object when IsReleaseCommand(json) => [Release],
        JsonValueKind.Object => json.Value.EnumerateObject().SelectMany(field => In(json with { Value = field.Value })),
        _ => [],
    };

    private static ActionRequest Of(List<JsonField> items) =>
        new(items.FindAll(item => !IsEllipsis(item)), items.Exists(item => IsEllipsis(item) || ActionsOf(item).Any(IsEllipsis)));

    private static IEnumerable<JsonField> ActionsOf(JsonField source) => source.Required("actions").Items();

    // ChromeDriver logs 19 items of a list, and then this.
    private static bool IsEllipsis(JsonField item) => item.Value.ValueKind == JsonValueKind.String && item.Value.GetRawText() == "\"...\"";

    // A request and a source both have "actions", but only the request's have actions of their own.
    private static bool IsSource(JsonField json) =>
        Has(json, "actions") && json["actions"] is { IsList: true } actions
        && actions.Items().Any(item => Has(item, "type")) && !actions.Items().Any(item => Has(item, "actions"));

    private static bool IsReleaseCommand(JsonField json) =>
        JsonFinder.MentionsRelease(string.Concat(json.Value.EnumerateObject()
            .Where(field => field.Value.ValueKind == JsonValueKind.String).Select(field => field.Value.GetRawText())))
        && !JsonFinder.HasAction(json.Value.GetRawText());

    private static bool Has(JsonField json, string name) => json.Value.ValueKind == JsonValueKind.Object && json[name] is not null;
}
