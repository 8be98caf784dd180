namespace Tactus.TestSupport;

/// <summary>Finds the programs that some tests drive.</summary>
internal static class Programs
{
    /// <summary>The path of a program. Where it is missing the test is skipped, or under <c>CI=true</c> fails.</summary>
    public static string FindOrSkip(string name)
    {
        var path = (Environment.GetEnvironmentVariable("PATH") ?? string.Empty).Split(Path.PathSeparator)
            .Select(folder => Path.Combine(folder, name))
            .FirstOrDefault(File.Exists);
        Assert.False(
            path is null && Environment.GetEnvironmentVariable("CI") == "true", $"{name} is not installed, and CI must run this test.");
        Assert.SkipWhen(path is null, $"{name} is not installed.");
        return path;
    }
}
