using Tactus.Scenarios;

namespace Tactus.Blazor.Tests.Suite;

public class ScenarioTests(BoardPage browser) : IClassFixture<BoardPage>
{
    private static readonly HostSuite Suite = new()
    {
        Pending =
        {
            ["SheetModality.The_sheet_that_was_opened_last_*"] = "The sheet that is declared last is on top.",

            ["SwipeRow.A_tap_elsewhere_*"] = "The tap that closes a row also clicks.",
            ["Pull.A_refresh_shifts_no_row_*"] = "A refresh shifts a scrolled list.",
            ["Pull.The_last_row_can_be_seen_*"] = "A refresh hides the last row.",
            ["Grid.Tab_goes_through_the_cells_*"] = "The grid does not show the cell that Tab focuses.",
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
