using System.Text;
using Tactus.Traces;

namespace Tactus.Tests.Traces;

public class TraceReaderTests
{
    private const string Header = "{'tactus':1}\n";
    private const string OneTap = Header + "{'t':0,'phase':'down','id':1,'x':1,'y':2}\n{'t':50,'phase':'up','id':1,'x':1,'y':2}\n";

    private readonly List<string> _warnings = [];

    [Theory]
    [InlineData("", "1: the trace is empty")]
    [InlineData("{'t':0}", "1: a trace starts with a header")]
    [InlineData("{'tactus':2}", "1: this is a version 2 trace")]
    [InlineData(Header + "\nnonsense", "3: not valid JSON at column 2")]
    [InlineData(Header + "[1]\n", "2: 'sample' must be a JSON object")]
    [InlineData(Header + "{'t':0,'phase':'down','id':1,'x':1}", "2: 'y' is missing")]
    [InlineData(Header + "{'t':0,'phase':'press','id':1,'x':1,'y':1}", "2: 'phase' must be one of down, move, up")]
    [InlineData(Header + "{'t':0,'phase':'down','id':1,'x':1e999,'y':1}", "2: 'x' must be a finite number, but is 1e999")]
    [InlineData(Header + "{'t':1e99,'phase':'down','id':1,'x':1,'y':1}", "2: 't' must be a number of milliseconds")]
    [InlineData(Header + "{'t':0,'phase':'down','id':1.5,'x':1,'y':1}", "2: 'id' must be a whole number")]
    [InlineData(Header + "{'t':0,'phase':'down','id':1,'x':1,'y':1,'pressure':7}", "2: the pressure of pointer 1 is 7")]
    [InlineData(Header + "{'t':0,'phase':'down','id':1,'x':1,'y':1,'target':'z'}", "2: 'target' names 'z', but the scene has no")]
    public void A_bad_line_is_refused_with_its_file_line_and_cause(string trace, string message) =>
        Assert.StartsWith($"a.jsonl:{message}", Assert.Throws<TraceFormatException>(() => Replay(trace)).Message);

    [Theory]
    [InlineData("{'id':'a','type':'tpa'}", "'type' must be one of tap, longPress")]
    [InlineData("{'id':'a','type':'tap','taps':0}", "'taps' must be a count of at least 1")]
    [InlineData("{'id':'a','type':'pan','minPointers':3,'maxPointers':2}", "recognizer 'a': MaxPointers must be at least 3")]
    [InlineData("{'id':'a','type':'tap','waitsFor':['b']}", "'waitsFor' names 'b', but the scene has no such recognizer")]
    [InlineData("{'id':'a','type':'tap'},{'id':'a','type':'pan'}", "two recognizers have the id 'a'")]
    [InlineData("{'id':'a','type':'tap','waitsFor':['b']},{'id':'b','type':'tap','waitsFor':['a']}", "b -> a -> b")]
    public void A_bad_scene_file_is_refused_at_the_line_of_the_fault(string recognizers, string cause)
    {
        var file = Bytes($"[\n\n{{'id':'root','bounds':[0,0,9,9],\n'recognizers':[{recognizers}]}}\n]");

        var refusal = Assert.Throws<TraceFormatException>(() => Scene.Read(file, "scene.json"));

        Assert.Equal(("scene.json", 4), (refusal.FileName, refusal.Line));
        Assert.Contains(cause, refusal.Message);
    }

    [Theory]
    [InlineData("utf-8", true)]
    [InlineData("utf-16", true)]
    [InlineData("utf-16", false)]
    [InlineData("utf-16BE", true)]
    [InlineData("utf-32", true)]
    public void Encodings_line_endings_and_unknown_fields_make_no_difference(string encoding, bool withMark)
    {
        var text = (withMark ? "\uFEFF" : "") + OneTap.Replace("}\n", ",'note':[1]} \r\n\r\n");

        Assert.Equal(["tap@350"], Replay(text, Encoding.GetEncoding(encoding)));
    }

    [Fact]
    public void A_markdown_fence_is_skipped() => Assert.Equal(["tap@350"], Replay($"```json\n{OneTap}```\n"));

    [Theory]
    [InlineData("$ cat a.jsonl\n", "\nme@box:~$ ")]
    [InlineData("PS C:\\> type a.jsonl\n", "PS C:\\> ")]
    [InlineData("\e]0;title\a\e[1;32m", "\e[0m\n^C\n")]
    public void What_a_terminal_adds_is_skipped(string above, string below)
    {
        Assert.Equal(["tap@350"], Replay(above + OneTap.TrimEnd() + below));
        Assert.Empty(_warnings);
    }

    [Fact]
    public void A_line_may_have_16_MiB_and_no_more() =>
        Assert.StartsWith(
            "a.jsonl:2: the line is longer than the limit of 16 MiB",
            Assert.Throws<TraceFormatException>(() => Replay(Header + new string('x', (16 << 20) + 1))).Message);

    [Fact]
    public void A_last_line_cut_short_gives_a_warning_and_everything_before_it()
    {
        Assert.Equal(["tap@350"], Replay(OneTap + "{'t':900,'pha"));
        Assert.StartsWith("a.jsonl:4: the last line is cut short", Assert.Single(_warnings));
    }

    [Fact]
    public void Samples_are_read_only_as_they_are_asked_for()
    {
        var stream = Bytes(OneTap + string.Concat(Enumerable.Repeat("{'t':60,'phase':'hover','id':1,'x':1,'y':2}\n", 10_000)));

        Assert.Equal(PointerPhase.Down, new TraceReader(stream, "a.jsonl").ReadSamples().First().Sample.Phase);
        Assert.InRange(stream.Position, 1, stream.Length / 10);
    }

    [Theory]
    [InlineData(257)]
    [InlineData(5000)]
    public void A_scene_may_be_256_deep_and_no_more(int tooDeep)
    {
        static string Nest(int depth) =>
            $"{{'tactus':1,'scene':[{string.Concat(Enumerable.Repeat("{'bounds':[0,0,9,9],'children':[", depth))}"
            + string.Concat(Enumerable.Repeat("]}", depth + 1));

        Assert.Empty(Replay(Nest(256)));
        Assert.Contains("limit of 256", Assert.Throws<TraceFormatException>(() => Replay(Nest(tooDeep))).Message);
    }

    [Fact]
    public void No_more_than_256_pointers_may_be_down()
    {
        var downs = Enumerable.Range(1, 257).Select(id => $"{{'t':0,'phase':'down','id':{id},'x':1,'y':2}}\n");

        Assert.Equal(258, Assert.Throws<TraceFormatException>(() => Replay(Header + string.Concat(downs))).Line);
    }

    private static MemoryStream Bytes(string text, Encoding? encoding = null) =>
        new((encoding ?? Encoding.UTF8).GetBytes(text.Replace('\'', '"')));

    private List<string> Replay(string trace, Encoding? encoding = null)
    {
        var reader = new TraceReader(Bytes(trace, encoding), "a.jsonl", _warnings.Add);
        var player = new TracePlayer(reader.Scene);
        var events = new List<string>();
        player.Engine.Events.Subscribe(e => events.Add($"{e.Recognizer}@{e.Time.TotalMilliseconds}"));
        player.PlayToEnd(reader.ReadSamples());
        return events;
    }
}
