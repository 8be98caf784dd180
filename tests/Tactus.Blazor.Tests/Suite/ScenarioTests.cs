using Tactus.Scenarios;

namespace Tactus.Blazor.Tests.Suite;

public class ScenarioTests(BoardPage browser) : IClassFixture<BoardPage>
{
    private static readonly HostSuite Suite = new();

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
