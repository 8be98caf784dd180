using Tactus.Scenarios;

namespace Tactus.Avalonia.Tests.Suite;

public class ScenarioTests
{
    private static readonly HostSuite Suite = new();

    public static TheoryData<string> Names => [.. HostSuite.Names.Select(name => new TheoryDataRow<string>(name) { Label = name })];

    [AvaloniaTheory]
    [MemberData(nameof(Names))]
    public Task Scenario(string name) => Suite.Run(name, new AvaloniaDriver());

    [Fact]
    public void Every_listed_entry_names_a_scenario_and_gives_a_reason() => Assert.Empty(Suite.BadEntries);
}
