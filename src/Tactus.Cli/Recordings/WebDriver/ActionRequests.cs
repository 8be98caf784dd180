using System.Text.Json;
using System.Text.RegularExpressions;
using Tactus.Traces;

namespace Tactus.Cli.Recordings;

/// <summary>Finds each Perform Actions request once, as its list of input sources, whatever it is wrapped in.</summary>
/// <remarks>
/// A server logs one request at several stages, under a label for each, and shortens some of the copies. So a label that comes
/// again starts a new request, as do different actions. A shortened copy is used only if no whole one turns up.
/// </remarks>
internal static partial class ActionRequests
{
    private const int MostCopies = 16;

    public static IEnumerable<List<JsonField>> Read(LineReader lines)
    {
        foreach (var found in WithoutCopies(lines))
        {
            if (found.IsCutShort)
            {
                lines.Warn("the request is cut short, so only its first actions count", found.Line);
            }

            using var json = new JsonSource(found.Json, lines.FileName, found.Line);
            foreach (var request in RequestsIn(json.Root("source")))
            {
                yield return request;
            }
        }
    }

    private static IEnumerable<FoundJson> WithoutCopies(LineReader lines)
    {
        var labels = new HashSet<string>();
        FoundJson? shortened = null;
        string? played = null;
        foreach (var found in new JsonFinder(lines).Find())
        {
            var label = Numbers().Replace(found.Label, "");
            if (!labels.Add(label) || labels.Count > MostCopies)
            {
                if (shortened is not null)
                {
                    yield return shortened;
                }

                (labels, shortened, played) = ([label], null, null);
            }

            if (found.IsCutShort)
            {
                shortened = played is null && !(shortened?.Json.Length > found.Json.Length) ? found : shortened;
            }
            else if (Outline(found) is var outline && outline != played)
            {
                (shortened, played) = (null, outline);
                yield return found;
            }
        }

        if (shortened is not null)
        {
            yield return shortened;
        }
    }

    // Stages reorder fields, drop pauses and change the pointer's type, but leave the moves and presses alone.
    private static string Outline(FoundJson found) =>
        string.Join(' ', Landmarks().Matches(found.Json).Select(match => match.Groups["it"].Value).Order(StringComparer.Ordinal));

    private static IEnumerable<List<JsonField>> RequestsIn(JsonField json) => json.Value.ValueKind switch
    {
        JsonValueKind.Array when json.Items().Any(IsSource) => [[.. json.Items()]],
        JsonValueKind.Array => json.Items().SelectMany(RequestsIn),
        JsonValueKind.Object when IsSource(json) => [[json]],
        JsonValueKind.Object => json.Value.EnumerateObject().SelectMany(field => RequestsIn(json with { Value = field.Value })),
        _ => [],
    };

    // A request and a source both have "actions", but only the request's have actions of their own.
    private static bool IsSource(JsonField json) =>
        Has(json, "actions") && json["actions"] is { IsList: true } actions
        && actions.Items().Any(item => Has(item, "type")) && !actions.Items().Any(item => Has(item, "actions"));

    private static bool Has(JsonField json, string name) => json.Value.ValueKind == JsonValueKind.Object && json[name] is not null;

    // Times and session ids.
    [GeneratedRegex(@"\b[A-Za-z]*[0-9]\w*")]
    private static partial Regex Numbers();

    [GeneratedRegex("""
        "(?<it>pointer(Down|Up|Move|Cancel)|key(Down|Up)|scroll)"|"(x|y|delta[XY])"\s*:\s*(?<it>-?[0-9]+)
        """)]
    private static partial Regex Landmarks();
}
