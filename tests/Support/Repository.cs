namespace Tactus.TestSupport;

/// <summary>Finds files in the checkout and beside it.</summary>
internal static class Repository
{
    private static readonly string Root = FindRoot();

    public static string PathOf(string relativePath) => Path.Combine(Root, relativePath);

    /// <summary>A path under <c>../shared</c>, which holds other people's recordings. Skips the test where it is absent.</summary>
    public static string SharedPathOrSkip(string relativePath)
    {
        var path = Path.GetFullPath(Path.Combine(Root, "..", "shared", relativePath));
        Assert.SkipUnless(Path.Exists(path), $"../shared/{relativePath} is absent: it is not part of this repository.");
        return path;
    }

    private static string FindRoot()
    {
        for (var folder = new DirectoryInfo(AppContext.BaseDirectory); folder is not null; folder = folder.Parent)
        {
            if (File.Exists(Path.Combine(folder.FullName, "Tactus.slnx")))
            {
                return folder.FullName;
            }
        }

        throw new InvalidOperationException($"No Tactus.slnx above {AppContext.BaseDirectory}.");
    }
}
