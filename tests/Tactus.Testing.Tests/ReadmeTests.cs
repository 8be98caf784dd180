namespace Tactus.Testing.Tests;

public class ReadmeTests
{
    [Fact]
    public void The_example_toggles_once_and_zooms_once()
    {
        var log = new List<string>();

        // README
        var photo = new SceneElement(new Box(0, 0, 400, 800));
        var doubleTap = photo.Add(new TapRecognizer { TapCount = 2 });
        var tap = photo.Add(new TapRecognizer()).WaitsFor(doubleTap);

        tap.Recognized.Subscribe(_ => log.Add("toggle the toolbar"));
        doubleTap.Recognized.Select(e => e.Position).Subscribe(at => log.Add($"zoom to {at}"));

        var hand = new Hand(new GestureEngine(photo)); // An app calls engine.Send(sample) instead.
        hand.Tap((120, 420), taps: 2);
        hand.Tap((200, 300));
        hand.Clock.Advance(TimeSpan.FromMilliseconds(300));
        // README

        Assert.Equal(["zoom to (120, 420)", "toggle the toolbar"], log);
    }

    [Fact]
    public void The_readme_shows_that_example()
    {
        var example = File.ReadAllText(Repository.PathOf("tests/Tactus.Testing.Tests/ReadmeTests.cs")).Split("// README\n")[1];

        Assert.Contains(example.Replace("\n        ", "\n").Trim(), File.ReadAllText(Repository.PathOf("README.md")));
    }
}
