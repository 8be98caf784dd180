namespace Tactus.Cli.Tests;

public class GeteventAndEvtestTests
{
    [Fact]
    public void Without_times_the_frames_of_the_touch_device_alone_are_a_sixtieth_of_a_second_apart()
    {
        const string recording = """
            /dev/input/event1: EV_ABS ABS_MT_TRACKING_ID 00000001
            /dev/input/event1: EV_SYN SYN_REPORT 00000000
            /dev/input/event2: EV_ABS ABS_X 00000003
            /dev/input/event2: EV_SYN SYN_REPORT 00000000
            /dev/input/event1: EV_ABS ABS_MT_TRACKING_ID ffffffff
            /dev/input/event1: EV_SYN SYN_REPORT 00000000
            """;

        Assert.Equal([0, 16.6667], Samples.TimesOf(recording));
        Assert.Contains("no times, so 60 frames a second", Samples.Convert(recording).Error);
    }

    [Fact]
    public void A_sensor_with_another_clock_does_not_disturb_the_times_and_a_year_may_pass() =>
        Assert.Equal([0, 365 * 86_400_000d], Samples.TimesOf("""
            [1700000000.000000] /dev/input/event2: 0000 0000 00000000
            [       5.000000] /dev/input/event1: 0003 0039 00000001
            [       5.000000] /dev/input/event1: 0000 0000 00000000
            [1700000001.000000] /dev/input/event2: 0000 0000 00000000
            [31536005.000000] /dev/input/event1: 0003 0039 ffffffff
            [31536005.000000] /dev/input/event1: 0000 0000 00000000
            """));

    [Fact]
    public void A_listing_above_the_events_gives_the_resolution_and_the_range_of_pressure() =>
        Assert.Equal("down 1 160,80 pen 0.5", Samples.Of("""
            $ adb shell getevent -p
            add device 1: /dev/input/event0
              events:
                KEY (0001): 0072  0073  0074
                            0075  0076  0077
            add device 2: /dev/input/event1
              events:
                ABS (0003): 0035  : value 0, min 0, max 4000, fuzz 0, flat 0, resolution 20
                            ABS_MT_POSITION_Y     : value 0, min 0, max 4000, fuzz 0, flat 0, resolution 40
                            003a  : value 0, min 0, max 64, fuzz 0 flat 0
            $ adb shell getevent -l /dev/input/event1
            EV_ABS ABS_MT_TRACKING_ID 00000001
            EV_ABS ABS_MT_TOOL_TYPE MT_TOOL_PEN
            EV_ABS ABS_MT_POSITION_X 000001fc
            EV_ABS ABS_MT_POSITION_Y 000001fc
            EV_ABS 003a 00000020
            EV_SYN SYN_REPORT 00000000
            """));

    [Fact]
    public void Evtest_takes_the_axes_from_its_header_and_cancels_at_a_drop() =>
        Assert.Equal("down 1 160,80 0.25; cancel 1 160,80", Samples.Of("""
            Input device name: "Panel"
              Event type 3 (EV_ABS)
                Event code 0 (ABS_X)
                  Max     4000
                  Resolution      20
                Event code 1 (ABS_Y)
                  Max     4000
                  Resolution      40
                Event code 24 (ABS_PRESSURE)
                  Min      100
                  Max      500
            Event: time 1.000000, type 1 (EV_KEY), code 330 (BTN_TOUCH), value 1
            Event: time 1.000000, type 3 (EV_ABS), code 0 (ABS_X), value 508
            Event: time 1.000000, type 3 (EV_ABS), code 1 (ABS_Y), value 508
            Event: time 1.000000, type 3 (EV_ABS), code 24 (ABS_PRESSURE), value 200
            Event: time 1.000000, -------------- SYN_REPORT ------------
            Event: time 1.100000, >>>>>>>>>>>>>> SYN_DROPPED <<<<<<<<<<<<
            Event: time 1.100000, -------------- SYN_REPORT ------------
            expected 24 bytes, got -1

            evtest: error reading: No such device

            """));

    [Theory]
    [InlineData("++++++++++++++ SYN_MT_REPORT ++++++++++++", "-------------- SYN_REPORT ------------")]
    [InlineData("-------------- Config Sync ------------", "-------------- Report Sync ------------")]
    [InlineData("++++++++++++++ EV_REL ++++++++++++", "-------------- EV_SYN ------------")]
    public void Evtest_separates_contacts_in_its_old_words_and_its_new(string contact, string report) =>
        Assert.Equal("down 1 3,4; up 1 3,4", Samples.Of($"""
            Event: time 1.000000, type 3 (Absolute), code 53 (?), value 3
            Event: time 1.000000, type 3 (Absolute), code 54 (Position Y), value 4
            Event: time 1.000000, {contact}
            Event: time 1.000000, {report}
            Event: time 1.100000, {report}
            """));

    [Theory]
    [InlineData("EV_ABS")]
    [InlineData("?")]
    [InlineData("(null)")]
    public void Evtest_cancels_at_a_drop_that_it_misnames(string name) => Assert.Equal("down 1 3,4; cancel 1 3,4", Samples.Of($"""
        Event: time 1.000000, type 3 (EV_ABS), code 53 (?), value 3
        Event: time 1.000000, type 3 (EV_ABS), code 54 (?), value 4
        Event: time 1.000000, -------------- EV_SYN ------------
        Event: time 1.100000, -------------- {name} ------------
        Event: time 1.100000, -------------- EV_SYN ------------
        """));

    [Theory]
    [InlineData(@"[5.0] /dev/input/event1: EV_ABS  ABS_MT_POSITION_X  00000010   |[5.0] /dev/input/event1: EV_ABS  0036  00000020   "
        + "|[5.0] /dev/input/event1: EV_SYN  SYN_REPORT  00000000    rate 60|[5.1] /dev/input/event1: EV_KEY  BTN_TOUCH  UP   "
        + "|[5.1] /dev/input/event1: EV_SYN  SYN_REPORT  00000000   ")]
    [InlineData("0003 0035 00000010|0003 0036 00000020|0000 0000 00000000 rate 100|0003 0039 ffffffff|0000 0000 00000000")]
    [InlineData("5-0: 0003 0035 00000010|5-0: 0003 0036 00000020|5-0: 0000 0000 00000000|6-0: 0003 0039 ffffffff|6-0: 0000 0000 00000000")]
    [InlineData("EV_ABS 0035 00000010 |EV_ABS 0036 00000020 |EV_SYN 0000 00000000 |EV_KEY 014a UP |EV_SYN 0000 00000000 ")]
    public void Getevent_reads_the_same_without_its_newlines(string events)
    {
        var joined = events.Replace("|", "");

        Assert.Equal("down 1 16,32; up 1 16,32", Samples.Of(joined));
        Assert.Equal(Samples.Convert(events.Replace('|', '\n')).Output, Samples.Convert(joined + "^Cme@box:~$ ").Output);
        Assert.Contains("cut short", Samples.Convert(joined.TrimEnd()[..^3]).Error);
    }
}
