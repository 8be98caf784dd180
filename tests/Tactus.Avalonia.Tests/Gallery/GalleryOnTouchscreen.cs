using System.Text.Json.Nodes;

namespace Tactus.Avalonia.Tests;

/// <summary>The gallery, under real XInput2 touch.</summary>
public abstract class GalleryOnTouchscreen : Touchscreen
{
    private JsonNode? _scene;

    protected async Task Open(string page, int scale)
    {
        var trace = Path.Combine(Folder.FullName, "trace.jsonl");
        await Launch("Gallery", "Tactus Gallery", scale, "--page", page, "--log", "--record", trace);

        // Hit testing goes by the last frame, so the page is ready once a touch on its heading reaches the engine.
        string[] recorded = [];
        while (recorded.Length < 3)
        {
            Touch(PointerPhase.Down, new Vec2(700, 30));
            Touch(PointerPhase.Up, new Vec2(700, 30));
            await Task.Delay(400, Patience);
            using var file = File.Exists(trace)
                ? new StreamReader(File.Open(trace, FileMode.Open, FileAccess.Read, FileShare.ReadWrite))
                : null;
            recorded = file?.ReadToEnd().Split('\n') ?? [];
        }

        _scene = JsonNode.Parse(recorded[0]);
    }

    /// <summary>Where an element with gestures was as the page opened.</summary>
    protected Box BoundsOf(string id)
    {
        var bounds = Below(_scene!["scene"]).First(element => (string?)element["id"] == id)["bounds"]!;
        return new Box((double)bounds[0]!, (double)bounds[1]!, (double)bounds[2]!, (double)bounds[3]!);

        static IEnumerable<JsonNode> Below(JsonNode? list) =>
            list?.AsArray().SelectMany(each => Below(each!["children"]).Prepend(each)) ?? [];
    }
}
