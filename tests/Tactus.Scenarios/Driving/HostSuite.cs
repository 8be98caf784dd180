using System.IO.Enumeration;

namespace Tactus.Scenarios;

/// <summary>
/// The scenarios as one host runs them. The host's two lists map a scenario's name, in which <c>*</c> stands for any text, to a reason.
/// A listed scenario is run too and must go wrong in the way that its list says, so no entry outlives its reason.
/// </summary>
public sealed class HostSuite
{
    /// <summary>Every scenario's name.</summary>
    public static IEnumerable<string> Names => Catalog.Names;

    /// <summary>The scenarios that need something which the host does not have.</summary>
    public Dictionary<string, string> Unsupported { get; } = [];

    /// <summary>The scenarios that fail for a known fault.</summary>
    public Dictionary<string, string> Pending { get; } = [];

    /// <summary>The entries of both lists that name no scenario or give no reason.</summary>
    public IEnumerable<string> BadEntries => Unsupported.Concat(Pending)
        .Where(entry => string.IsNullOrWhiteSpace(entry.Value) || !Names.Any(name => Matches(entry.Key, name))).Select(entry => entry.Key);

    /// <summary>Runs a scenario and disposes its driver. A listed scenario is reported as skipped, with its reason.</summary>
    public async Task Run(string name, IDriver driver)
    {
        var (lack, fault) = (ReasonIn(Unsupported, name), ReasonIn(Pending, name));
        try
        {
            await using (driver)
            {
                await Catalog.Run(name, driver);
            }
        }
        catch (Exception exception) when (exception is NotSupportedException ? lack is not null : lack is null && fault is not null)
        {
            Assert.Skip(lack ?? $"Pending: {fault}");
        }

        Assert.True((lack ?? fault) is null, $"{name} passes, so its entry in the host's list is stale: {lack ?? fault}");
    }

    private static bool Matches(string pattern, string name) => FileSystemName.MatchesSimpleExpression(pattern, name, ignoreCase: false);

    private static string? ReasonIn(Dictionary<string, string> list, string name) =>
        list.FirstOrDefault(entry => Matches(entry.Key, name)).Value;
}
