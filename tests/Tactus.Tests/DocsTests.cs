using System.Text.RegularExpressions;

namespace Tactus.Tests;

public partial class DocsTests
{
    private static readonly Lazy<string> Code = new(() => Squeeze(string.Join('\n', new[] { "samples", "tests", "src" }
        .SelectMany(folder => Directory.EnumerateFiles(Repository.PathOf(folder), "*", SearchOption.AllDirectories))
        .Where(path => Path.GetExtension(path) is ".cs" or ".axaml" or ".razor" && !path.Split(Path.DirectorySeparatorChar).Contains("obj"))
        .Select(File.ReadAllText))));

    public static TheoryData<string> Pages =>
    [
        "README.md",
        "CONTRIBUTING.md",
        "src/README.md",
        .. Directory.GetFiles(Repository.PathOf("docs"), "*.md", SearchOption.AllDirectories)
            .Select(path => Path.GetRelativePath(Repository.PathOf("."), path).Replace('\\', '/')).Order(),
    ];

    [Theory]
    [MemberData(nameof(Pages))]
    public void Its_code_is_copied_from_code_that_compiles(string page) => Assert.All(
        CodeBlock().Matches(File.ReadAllText(Repository.PathOf(page))).Select(block => block.Groups[1].Value),
        block => Assert.True(Code.Value.Contains(Squeeze(block), StringComparison.Ordinal), "No source file has this."));

    [Theory]
    [MemberData(nameof(Pages))]
    public void Its_links_lead_to_files_and_headings_that_exist(string page) => Assert.All(
        Link().Matches(File.ReadAllText(Repository.PathOf(page)))
            .Select(link => (File: link.Groups[1].Value, Anchor: link.Groups[2].Value)),
        link =>
        {
            var target = Repository.PathOf(link.File.Length == 0 ? page : Path.Combine(Path.GetDirectoryName(page)!, link.File));
            Assert.True(File.Exists(target));
            var anchors =
                File.ReadLines(target).Where(line => line.StartsWith('#')).Select(line => line.TrimStart('#', ' ').Replace(' ', '-'));
            Assert.True(link.Anchor.Length == 0 || anchors.Contains(link.Anchor, StringComparer.OrdinalIgnoreCase));
        });

    private static string Squeeze(string text) => string.Join('\n', text.Split('\n', StringSplitOptions.TrimEntries)).Trim();

    [GeneratedRegex("```(?:csharp|xml|razor)\n(.*?)```", RegexOptions.Singleline)]
    private static partial Regex CodeBlock();

    [GeneratedRegex(@"\]\((?!http)([^)#]*)#?([^)]*)\)")]
    private static partial Regex Link();
}
