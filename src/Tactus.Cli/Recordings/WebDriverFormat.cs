using Tactus.Traces;

namespace Tactus.Cli.Recordings;

/// <summary>W3C WebDriver Actions: the JSON that Selenium and Appium send, alone or in a log.</summary>
internal sealed class WebDriverFormat : IRecordingFormat
{
    public string Name => "WebDriver Actions";

    public bool StartsWith(string line) => JsonFinder.MayStartActions(line);

    public bool IsProvenBy(string line) => JsonFinder.HasAction(line);

    public IEnumerable<PointerSample> Read(LineReader lines, RecordingOptions options)
    {
        var (firstLine, hasRequest) = (lines.LineNumber, false);
        var player = new ActionPlayer(options.Scale ?? 1, text => lines.Warn(text));
        foreach (var request in ActionRequests.Read(lines))
        {
            hasRequest |= request.Sources.Count > 0;
            foreach (var sample in player.Play(request))
            {
                yield return sample;
            }
        }

        if (!hasRequest)
        {
            throw lines.Error(
                $"this JSON holds no whole action and no trace; the known formats are {FormatDetector.KnownFormats}", firstLine);
        }

        if (!player.HasSamples)
        {
            lines.Warn("no pointer or wheel does anything in these actions");
        }
    }
}
