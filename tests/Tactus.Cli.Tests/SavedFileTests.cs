using System.IO.Compression;
using System.Text;

namespace Tactus.Cli.Tests;

/// <summary>Every format, as people save and paste it.</summary>
public class SavedFileTests
{
    private static readonly string[] Prompts =
    [
        "$ ", "me@box:~/logs$ ", "(venv) [me@box logs]$ ls", "130|walleye:/ $ ", "shell@android:/ # exit", "Air:logs me$ ", "bash-5.2$ ",
        @"PS C:\Users\me> ", @"E:\tools>adb devices", "➜  logs git:(main)", "\e[01;32mme@box\e[00m:~$ ", "^C", "^Cme@box ~> ",
    ];

    public static TheoryData<string> Formats => [.. OneDrag.Files.Keys];

    [Theory]
    [MemberData(nameof(Formats))]
    public void The_clean_file_gives_the_drag(string format)
    {
        Assert.Equal(OneDrag.Spelled, Samples.Of(OneDrag.Files[format]));
        Assert.Equal([0, 10, 10], Samples.TimesOf(OneDrag.Files[format]));
    }

    [Theory]
    [MemberData(nameof(Formats))]
    public void Encodings_make_no_difference(string format) =>
        Assert.All([Encoding.UTF8, Encoding.Unicode, Encoding.BigEndianUnicode], encoding =>
        {
            var (file, output) = (OneDrag.Files[format], new MemoryStream());

            new Tool(new MemoryStream(encoding.GetBytes($"\uFEFF{file}")), output, TextWriter.Null).Run(["convert", "-"]);

            Assert.Equal(Samples.Convert(file).Output, Encoding.UTF8.GetString(output.ToArray()));
        });

    [Theory]
    [MemberData(nameof(Formats))]
    public void Line_endings_blank_lines_margins_and_colours_make_no_difference(string format) =>
        Assert.All(["\r\n", "\r\r\n", "\r", " \n\n", "\n    ", "\e[0m\e[K\n\e[1;33m"], ending =>
            AssertSame(format, ending + OneDrag.Files[format].Replace("\n", ending)));

    [Theory]
    [InlineData("libinput")]
    [InlineData("WebDriver")]
    public void No_break_spaces_from_a_web_page_make_no_difference(string format) =>
        AssertSame(format, OneDrag.Files[format].Replace("  ", " \u00A0").Replace(", ", ",\u00A0"));

    [Theory]
    [MemberData(nameof(Formats))]
    public void Prompts_above_and_below_make_no_difference(string format) => Assert.All(Prompts, prompt =>
    {
        AssertSame(format, $"{prompt}cat recording\n{OneDrag.Files[format]}{prompt}");
        AssertSame(format, $"Here it is:\n```\n{OneDrag.Files[format]}{prompt}\n{prompt}\n```\n");
    });

    [Theory]
    [MemberData(nameof(Formats))]
    public void Text_above_that_looks_like_a_header_makes_no_difference(string format) => Assert.All(
        [
            "version: 39", "# EVEMU or not", "devices:\nndevices: 2",
            "N: Ignoring file\nE: Unable to locate package\nI: 2 fingers", "options: {\n}",
            """{"phase":"beta","tactus":"1.2"}""", """{"actions":["build"]}""", "Input device name: mine", "Event: time to go",
        ],
        text => AssertSame(format, $"{text}\nand here it is\n{OneDrag.Files[format]}"));

    [Fact]
    public void A_version_above_libinputs_bare_events_is_not_taken_for_its_own()
    {
        var file = OneDrag.Files["libinput"];

        Assert.Equal(OneDrag.Spelled, Samples.Of("version: 39\nof Fedora\n" + file[file.IndexOf("  - evd", StringComparison.Ordinal)..]));
    }

    [Theory]
    [MemberData(nameof(Formats))]
    public void Gzip_makes_no_difference_and_one_that_is_cut_or_damaged_says_so(string format)
    {
        var packed = new MemoryStream();
        using (var gzip = new GZipStream(packed, CompressionLevel.Optimal))
        {
            gzip.Write(Encoding.UTF8.GetBytes(OneDrag.Files[format]));
        }

        var (bytes, plain) = (packed.ToArray(), Samples.Convert(OneDrag.Files[format]));
        Assert.Equal(plain, ToolRun.Reading(new MemoryStream(bytes), "convert", "-"));
        var cut = ToolRun.Reading(new MemoryStream(bytes[..^6]), "convert", "-");
        Assert.Equal((plain.Output, true), (cut.Output, cut.Error.Contains("the gzip data is cut short")));
        bytes[^6] ^= 1;
        Assert.Equal("tactus: stdin: the gzip data is damaged", ToolRun.Reading(new MemoryStream(bytes), "convert", "-").Error);
    }

    [Theory]
    [InlineData("504B0304", "zip")]
    [InlineData("FD377A585A00", "xz")]
    [InlineData("425A6839", "bzip2")]
    [InlineData("28B52FFD", "zstd")]
    [InlineData("377ABCAF", "7z")]
    public void Another_compression_is_named(string start, string name) => Assert.Contains(
        $"compressed with {name}, and only gzip", ToolRun.Reading(new MemoryStream(Convert.FromHexString(start)), "convert", "-").Error);

    [Theory]
    [MemberData(nameof(Formats))]
    public void A_last_line_cut_anywhere_gives_a_warning_and_everything_before_it(string format)
    {
        var file = OneDrag.Files[format].TrimEnd();
        var last = file.Split('\n')[^1].Trim();

        // The last four characters are left alone, since without them some formats still have all of their data.
        Assert.All(Enumerable.Range(5, last.Length - 5), lost => Assert.All(["", "^C\n$ "], rest =>
        {
            var run = Samples.Convert(file[..^lost] + rest);

            Assert.Equal("down 1 16,32; move 1 48,32", Samples.Of(run));
            Assert.Contains("cut short", run.Error);
        }));
    }

    [Theory]
    [MemberData(nameof(Formats))]
    public void Other_text_among_the_data_is_refused_at_its_line(string format)
    {
        var lines = OneDrag.Files[format].Split('\n').ToList();
        lines.Insert(lines.Count - 2, "and so on");

        Assert.StartsWith($"tactus: stdin:{lines.Count - 2}: ", Samples.Convert(string.Join('\n', lines)).Error);
    }

    [Theory]
    [InlineData("time,x,y\n")]
    [InlineData("{\n\"points\": [1, 2]\n}\n")]
    public void An_unknown_format_lists_the_known_ones(string file) =>
        Assert.Matches("^tactus: stdin:1: .*Tactus trace, evemu, getevent, evtest, libinput record, Web", Samples.Convert(file).Error);

    private static void AssertSame(string format, string file)
    {
        var (clean, saved) = (Samples.Convert(OneDrag.Files[format]), Samples.Convert(file));

        Assert.Equal((0, clean.Output), (saved.Status, saved.Output));
        Assert.Equal(clean.Error.Split("warning").Length, saved.Error.Split("warning").Length);
    }
}
