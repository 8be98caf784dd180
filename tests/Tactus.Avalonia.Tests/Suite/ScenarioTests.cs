using Tactus.Scenarios;

namespace Tactus.Avalonia.Tests.Suite;

public class ScenarioTests
{
    private static readonly HostSuite Suite = new()
    {
        Pending =
        {
            ["Feed.A_short_feed_asks_again_after_each_load_*"] = "A feed stalls while its command is busy.",
            ["Feed.A_short_feed_that_grows_during_a_load_*"] = "A feed stalls while its command is busy.",
            ["PagerData.The_same_item_shows_after_a_reset"] = "A pager keeps its index through a reset.",
            ["Sheet.A_sheet_returns_to_the_asked_detent_*"] = "A sheet forgets the detent that was asked for.",
            ["SheetModality.Tab_goes_from_a_modal_sheet_*"] = "Tab leaves the focus on a modal sheet's panel.",
            ["SwipeRow.A_row_returns_to_the_page_*"] = "A row in a list that returns shows as closed.",
        },
    };

    public static TheoryData<string> Names => [.. HostSuite.Names.Select(name => new TheoryDataRow<string>(name) { Label = name })];

    [AvaloniaTheory]
    [MemberData(nameof(Names))]
    public Task Scenario(string name) => Suite.Run(name, new AvaloniaDriver());

    [Fact]
    public void Every_listed_entry_names_a_scenario_and_gives_a_reason() => Assert.Empty(Suite.BadEntries);
}
