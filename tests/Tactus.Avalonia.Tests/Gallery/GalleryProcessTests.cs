using System.Text.Json.Nodes;

namespace Tactus.Avalonia.Tests;

/// <summary>The gallery and the tool, run as a user runs them.</summary>
public sealed class GalleryProcessTests : ProcessTest
{
    [Fact]
    public async Task A_mouse_drag_on_a_realDisplay_is_recorded_and_replays_as_the_same_pan()
    {
        var xdotool = Programs.FindOrSkip("xdotool");
        var server = Start(Programs.FindOrSkip("Xvfb"), "-displayfd", "1", "-nolisten", "tcp", "-screen", "0", "1280x800x24");
        Display = ":" + await server.StandardOutput.ReadLineAsync(Patience);
        var trace = Path.Combine(Folder.FullName, "drag.jsonl");
        Start("dotnet", Built("Gallery"), "--record", trace);
        var window = (await Run(xdotool, "search", "--sync", "--onlyvisible", "--name", "^Tactus Gallery$")).Output.Trim();

        // The pad is ready once it feels the mouse.
        for (var nudge = 0; !Recorded("\"phase\":\"hover\""); nudge ^= 1)
        {
            await Run(xdotool, "mousemove", "--window", window, $"{500 + nudge}", "370");
        }

        await Run(xdotool, "mousemove", "--window", window, "580", "370", "mousedown", "1");
        for (var step = 1; step <= 10; step++)
        {
            await Run(xdotool, "mousemove", "--window", window, $"{580 + (12 * step)}", $"{370 + (4 * step)}");
        }

        do
        {
            await Run(xdotool, "mouseup", "1");
        }
        while (!Recorded("\"phase\":\"up\""));

        var replay = await Run("dotnet", Built("Tactus.Cli"), "replay", trace, "--json");
        var events = replay.Output.Split('\n', StringSplitOptions.RemoveEmptyEntries).Select(line => JsonNode.Parse(line)!).ToList();
        var pan = events.FindAll(e => (string?)e["recognizer"] == "pan" && (string?)e["state"] != "changed");
        Assert.Equal(["began", "ended"], pan.Select(e => (string?)e["state"]));
        Assert.Equal((580, 120, 40), ((double)pan[1]["startX"]!, (double)pan[1]["dx"]!, (double)pan[1]["dy"]!));
        Assert.DoesNotContain(events, e => (string?)e["recognizer"] == "tap");

        bool Recorded(string text)
        {
            using var reader =
                File.Exists(trace) ? new StreamReader(File.Open(trace, FileMode.Open, FileAccess.Read, FileShare.ReadWrite)) : null;
            return reader?.ReadToEnd().Contains(text, StringComparison.Ordinal) == true;
        }
    }

    [Fact]
    public async Task With_noDisplay_it_says_so_in_one_line()
    {
        Assert.SkipUnless(OperatingSystem.IsLinux(), "Only X11 can be without a display.");
        var (status, output, error) = await Run("dotnet", Built("Gallery"));
        Assert.Equal((1, string.Empty), (status, output));
        Assert.Equal("Gallery: there is no display. To render the pages without one, use --screenshots DIR.\n", error);
    }

    [Fact]
    public async Task With_noDisplay_it_renders_every_page_in_light_and_dark()
    {
        var (status, _, error) = await Run("dotnet", Built("Gallery"), "--screenshots", Folder.FullName);
        Assert.Equal((0, string.Empty), (status, error));
        var images = Gallery.Shell.Page.All.SelectMany(page => new[] { $"{page.Id}.png", $"{page.Id}-dark.png" })
            .Select(name => File.ReadAllBytes(Path.Combine(Folder.FullName, name))).ToList();
        Assert.All(images, image => Assert.Equal("PNG"u8, image.AsSpan(1, 3)));
        Assert.Distinct(images.Select(Convert.ToBase64String));
    }
}
