using System.Text.RegularExpressions;

namespace Tactus.Blazor.Tests;

public class ScriptTests
{
    [Fact]
    public void The_entry_names_every_module_so_that_none_waits_for_another_to_be_found()
    {
        var folder = Repository.PathOf("src/Tactus.Blazor/wwwroot");
        var imports = Regex.Matches(File.ReadAllText(Path.Combine(folder, "tactus.js")), @"(?m)^import .*'\./(.+)';$");
        Assert.Equal(
            Directory.GetFiles(folder, "*.js").Select(Path.GetFileName).Order(),
            imports.Select(import => import.Groups[1].Value).Append("tactus.js").Append("Tactus.Blazor.lib.module.js").Order());
    }
}
