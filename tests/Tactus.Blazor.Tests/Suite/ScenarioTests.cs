using Tactus.Scenarios;

namespace Tactus.Blazor.Tests.Suite;

public class ScenarioTests(BoardPage browser) : IClassFixture<BoardPage>
{
    private static readonly HostSuite Suite = new()
    {
        Pending =
        {
            ["DraggableBinding.*_only_heard_*"] = "A callback with no value sends the card home.",
            ["Feed.A_second_arrival_during_a_load_*"] = "A feed loads twice at once.",
            ["Feed.A_short_feed_that_grows_during_a_load_*"] = "A feed loads twice at once.",
            ["Marquee.A_click_with_Shift_*"] = "Shift toggles, and selects no range.",
            ["Pager.Page_Down_*"] = "A pager takes keys only while it has the focus itself.",
            ["PagerData.The_same_item_shows_after_a_reset"] = "A pager looks for its item only nearby.",
            ["PagerData.The_same_item_shows_after_it_or_another_has_moved"] = "A pager looks for its item only nearby.",
            ["PanZoomBinding.*_only_heard_*"] = "A callback with no value resets the view.",
            ["PanZoomBinding.A_default_view_*"] = "A default view throws.",
            ["Sheet.The_wheel_steps_a_modal_sheet_*"] = "A modal sheet takes the wheel from its own panel.",
            ["Slide.*_only_heard_*"] = "A callback with no value resets the slide.",
        },
    };

    public static TheoryData<string> Names => [.. HostSuite.Names.Select(name => new TheoryDataRow<string>(name) { Label = name })];

    [Theory]
    [MemberData(nameof(Names))]
    public async Task Scenario(string name)
    {
        await browser.Open();
        await Suite.Run(name, new BlazorDriver(browser));
    }

    [Fact]
    public void Every_listed_entry_names_a_scenario_and_gives_a_reason() => Assert.Empty(Suite.BadEntries);
}
