namespace Tactus.Cli.Tests;

internal static class Frames
{
    /// <summary>Writes frames such as <c>id=1 x=5 | x=6</c> as evemu does. Capitals are the single-touch axes.</summary>
    public static string Evemu(string frames, double secondsApart = 1) => string.Concat(
        from frame in frames.Split('|').Index()
        from e in frame.Item.Split(' ', StringSplitOptions.RemoveEmptyEntries).Append("report=1").Select(text => text.Split('='))
        let time = FormattableString.Invariant($"{frame.Index * secondsApart:0.000000}")
        select $"E: {time} {CodeOf(e[0])} {(e[1][0] == '-' ? e[1] : e[1].PadLeft(4, '0'))}\t# {e[0]}\n");

    private static string CodeOf(string name) => name switch
    {
        "report" => "0000 0000",
        "mt" => "0000 0002",
        "dropped" => "0000 0003",
        "left" => "0001 0110",
        "touch" => "0001 014a",
        "pen" => "0001 0140",
        "rubber" => "0001 0141",
        "finger" => "0001 0145",
        "P" => "0003 0018",
        "tool" => "0003 0037",
        "distance" => "0003 003b",
        "X" => "0003 0000",
        "Y" => "0003 0001",
        "slot" => "0003 002f",
        "x" => "0003 0035",
        "y" => "0003 0036",
        "id" => "0003 0039",
        "pressure" => "0003 003a",
        _ => throw new ArgumentException(name),
    };
}
