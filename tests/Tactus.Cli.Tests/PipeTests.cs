using System.Diagnostics;
using Tactus.Traces;

namespace Tactus.Cli.Tests;

/// <summary>The tool between a source that is live and a reader that may leave.</summary>
public class PipeTests
{
    private const string Landing = """
        [ 1.000000] EV_ABS ABS_MT_TRACKING_ID 00000001
        [ 1.000000] EV_ABS ABS_MT_POSITION_X 00000064
        [ 1.000000] EV_ABS ABS_MT_POSITION_Y 00000064
        [ 1.000000] EV_SYN SYN_REPORT 00000000

        """;

    private readonly TracePlayer _player = new(Scene.CreateDefault());
    private readonly List<string> _said = [];
    private readonly LiveReplay _replay;

    public PipeTests()
    {
        _replay = new LiveReplay(_player, _ => _said.Add("warning"));
        _player.Engine.Events.Subscribe(e => _said.Add($"{e.Recognizer} {e.State} {e.Time.TotalMilliseconds}"));
    }

    [Fact]
    public void A_tap_is_reported_in_the_silence_after_it_but_not_while_a_second_could_still_be_on_its_way()
    {
        Play((0, 0), (50, 50));
        _replay.Wait(TimeSpan.FromMilliseconds(450));
        Assert.Empty(_said);
        _replay.Wait(TimeSpan.FromMilliseconds(100));
        Assert.Equal(["tap Recognized 350"], _said);
    }

    [Fact]
    public void A_pause_that_the_times_belie_gives_a_warning_and_later_times_keep_their_distances()
    {
        Play((0, 0), (900, 50), (0, 2000), (0, 2050));
        _player.Finish();
        Assert.Equal(["longPress Began 500", "warning", "longPress Ended 500", "tap Recognized 2800"], _said);
    }

    [Fact]
    public void A_file_that_stalls_in_a_pipe_gives_no_false_long_press()
    {
        Play((0, 0), (0, 50), (0, 60_000), (3000, 60_050));
        _player.Finish();
        Assert.Equal(["tap Recognized 350", "tap Recognized 60350"], _said);
    }

    [Fact]
    public void A_source_that_had_a_backlog_is_live_again_after_a_true_pause()
    {
        Play((0, 0), (0, 50), (0, 60_000), (0, 60_050), (2000, 62_050), (50, 62_100));
        _replay.Wait(TimeSpan.FromSeconds(1));
        Assert.Equal("tap Recognized 62400", _said[^1]);
    }

    [Theory]
    [InlineData("replay -", "longPress")]
    [InlineData("replay - --json", "longPress")]
    [InlineData("convert -", "down")]
    public async Task It_prints_while_its_input_is_open_and_ends_when_its_reader_has_gone(string command, string word)
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "A reader that has gone is not noticed on Windows.");
        using var patience = new CancellationTokenSource(TimeSpan.FromMinutes(2));
        using var tool = Process.Start(new ProcessStartInfo("dotnet", [typeof(Tool).Assembly.Location, .. command.Split(' ')])
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        })!;
        try
        {
            tool.StandardInput.Write(Landing);
            for (var line = ""; !line.Contains(word, StringComparison.Ordinal);)
            {
                line = Assert.IsType<string>(await tool.StandardOutput.ReadLineAsync(patience.Token));
            }

            Assert.Contains("--scale", await tool.StandardError.ReadLineAsync(patience.Token));
            tool.StandardOutput.Close();
            await tool.WaitForExitAsync(patience.Token);
            Assert.Equal((0, ""), (tool.ExitCode, await tool.StandardError.ReadToEndAsync(patience.Token)));
        }
        finally
        {
            tool.Kill();
        }
    }

    /// <summary>Lands and lifts a finger in turn, each time after a silence, and leaves the source open.</summary>
    private void Play(params (int SilenceMs, int TimeMs)[] steps)
    {
        foreach (var (i, (silence, time)) in steps.Index())
        {
            _replay.Wait(TimeSpan.FromMilliseconds(silence));
            var phase = i % 2 == 0 ? PointerPhase.Down : PointerPhase.Up;
            _player.Play(_replay.Follow(new(new(TimeSpan.FromMilliseconds(time), phase, 1, (9, 9)))));
        }
    }
}
