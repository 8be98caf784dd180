using Tactus.Scenarios;

namespace Tactus.MonoGame.Tests.Suite;

public class ScenarioTests
{
    private const string NoControl = "The host has draggables, cameras and plain gestures, and no other controls.";
    private const string NoBindings = "A game sets an element's area or camera itself, and binds nothing.";
    private const string NoKeys = "The host does not read keys.";

    private static readonly HostSuite Suite = new()
    {
        Unsupported =
        {
            ["Drop.*"] = NoControl,
            ["Feed.*"] = NoControl,
            ["Grid.*"] = NoControl,
            ["HandOver.*"] = NoControl,
            ["Marquee.*"] = NoControl,
            ["Pager*"] = NoControl,
            ["Pull.*"] = NoControl,
            ["Sheet*"] = NoControl,
            ["Slide.*"] = NoControl,
            ["Sortable.*"] = NoControl,
            ["SwipeRow.*"] = NoControl,
            ["Track.*"] = NoControl,
            ["*_button_*"] = NoControl,
            ["*_scroll_view_*"] = NoControl,
            ["DraggableBinding.*"] = NoBindings,
            ["PanZoomBinding.*"] = NoBindings,
            ["*_keys_*"] = NoKeys,
            ["*(Escape, *"] = NoKeys,
            ["Draggable.Only_the_handle_drags"] = "A game's draggable has no handle. The element's own hit test does that job.",
        },
    };

    public static TheoryData<string> Names => [.. HostSuite.Names.Select(name => new TheoryDataRow<string>(name) { Label = name })];

    [Theory]
    [MemberData(nameof(Names))]
    public Task Scenario(string name) => Suite.Run(name, new GameDriver());

    [Fact]
    public void Every_listed_entry_names_a_scenario_and_gives_a_reason() => Assert.Empty(Suite.BadEntries);
}
