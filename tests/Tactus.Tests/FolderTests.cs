using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Tactus.Tests;

/// <summary>Holds the core to the diagram in docs/architecture.md. It goes by the source, since folders share one namespace.</summary>
public class FolderTests
{
    private static readonly string[][] Lines =
    [
        ["."],
        ["Signals", "Geometry", "Text"],
        ["Motion", "Input", "Shapes"],
        ["Engine"],
        ["Recognizers"],
        ["Interactions", "Hosting", "Traces", "Diagnostics"],
    ];

    [Fact]
    public void Each_folder_of_the_core_uses_only_those_on_earlier_lines()
    {
        var root = Repository.PathOf("src/Tactus");
        var files = Directory.EnumerateFiles(root, "*.cs", SearchOption.AllDirectories)
            .Select(path => (Path: Path.GetRelativePath(root, path).Replace('\\', '/'), Text: File.ReadAllText(path)))
            .Where(file => FolderOf(file.Path) is not ("obj" or "bin"));

        Assert.Empty(FindBreaches([.. files]));
    }

    [Theory]
    [InlineData("Recognizers")]
    [InlineData("Motion")]
    public void A_use_of_a_later_line_or_of_its_own_is_found_even_through_a_partial_class(string folder) => Assert.Equal(
        [$"Input/Key.cs uses Tap from {folder}"],
        FindBreaches(
            ("Geometry/Element.cs", "partial class Element;"),
            ($"{folder}/Element.Tap.cs", "partial class Element { public void Tap() { } }"),
            ("Input/Key.cs", "class Key { void Press(Element element) => element.Tap(); }")));

    private static List<string> FindBreaches(params (string Path, string Text)[] files)
    {
        const string implicitUsings = """
            global using System; global using System.Collections.Generic; global using System.IO;
            global using System.Linq; global using System.Threading; global using System.Threading.Tasks;
            """;
        var framework = Path.GetDirectoryName(typeof(object).Assembly.Location)!;
        var compilation = CSharpCompilation.Create(
            "Core",
            files.Append((Path: "Usings.cs", Text: implicitUsings)).Select(file => CSharpSyntaxTree.ParseText(file.Text, path: file.Path)),
            ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")!).Split(Path.PathSeparator)
                .Where(path => Path.GetDirectoryName(path) == framework).Select(path => MetadataReference.CreateFromFile(path)),
            new CSharpCompilationOptions(OutputKind.DynamicallyLinkedLibrary));

        // A name that does not bind would hide a use. CS8795 is for the bodies that source generators supply.
        Assert.Empty(compilation.GetDiagnostics().Where(each => each is { Severity: DiagnosticSeverity.Error, Id: not "CS8795" }));
        return [.. compilation.SyntaxTrees.SelectMany(tree => FindBreaches(compilation.GetSemanticModel(tree))).Distinct()];
    }

    private static IEnumerable<string> FindBreaches(SemanticModel model)
    {
        var user = FolderOf(model.SyntaxTree.FilePath);
        return from name in model.SyntaxTree.GetRoot().DescendantNodes().OfType<SimpleNameSyntax>()
               let symbol = model.GetSymbolInfo(name).Symbol
               where symbol is not (null or INamespaceSymbol)
               let used = symbol.DeclaringSyntaxReferences.Select(part => FolderOf(part.SyntaxTree.FilePath)).MinBy(LineOf)
               where used is not null && used != user && LineOf(used) >= LineOf(user)
               select $"{model.SyntaxTree.FilePath} uses {symbol.Name} from {used}";
    }

    private static string FolderOf(string path) => path.Split('/') is [var folder, _, ..] ? folder : ".";

    private static int LineOf(string folder) => Array.FindIndex(Lines, line => line.Contains(folder)) is >= 0 and var index
        ? index
        : throw new InvalidOperationException($"The folder {folder} is on no line.");
}
