namespace Tactus.Cli.Tests;

/// <summary>The same short drag in every format.</summary>
internal static class OneDrag
{
    public const string Spelled = "down 1 16,32; move 1 48,32; up 1 48,32";

    public static readonly Dictionary<string, string> Files = new()
    {
        ["trace"] = """
            {"tactus":1}
            {"t":0,"phase":"down","id":1,"x":16,"y":32}
            {"t":10,"phase":"move","id":1,"x":48,"y":32}
            {"t":10,"phase":"up","id":1,"x":48,"y":32}

            """,
        ["evemu"] = """
            # EVEMU 1.3
            N: Panel
            A: 35 0 999 0 0 0
            E: 0.000000 0003 0039 0007
            E: 0.000000 0003 0035 0016
            E: 0.000000 0003 0036 0032
            E: 0.000000 0000 0000 0000
            E: 0.010000 0003 0035 0048
            E: 0.010000 0000 0000 0000
            E: 0.010000 0003 0039 -001
            E: 0.010000 0000 0000 0000

            """,
        ["getevent"] = """
            add device 1: /dev/input/event1
              name:     "panel"
            [   5.000000] /dev/input/event1: EV_ABS  ABS_MT_TRACKING_ID  00000007
            [   5.000000] /dev/input/event1: EV_ABS  ABS_MT_POSITION_X   00000010
            [   5.000000] /dev/input/event1: EV_ABS  ABS_MT_POSITION_Y   00000020
            [   5.000000] /dev/input/event1: EV_SYN  SYN_REPORT          00000000
            [   5.010000] /dev/input/event1: EV_ABS  ABS_MT_POSITION_X   00000030
            [   5.010000] /dev/input/event1: EV_SYN  SYN_REPORT          00000000
            [   5.010000] /dev/input/event1: EV_ABS  ABS_MT_TRACKING_ID  ffffffff
            [   5.010000] /dev/input/event1: EV_SYN  SYN_REPORT          00000000

            """,
        ["numeric getevent"] = """
            4-999000: 0003 0039 00000007
            4-999000: 0003 0035 00000010
            4-999000: 0003 0036 00000020
            4-999000: 0000 0000 00000000
            5-9000: 0003 0035 00000030
            5-9000: 0000 0000 00000000 rate 100
            5-9000: 0003 0039 ffffffff
            5-9000: 0000 0000 00000000

            """,
        ["evtest"] = """
            Input driver version is 1.0.1
            Input device name: "Panel"
              Event type 3 (EV_ABS)
                Event code 53 (ABS_MT_POSITION_X)
                  Max      999
            Testing ... (interrupt to exit)
            Event: time 5.000000, type 3 (EV_ABS), code 57 (ABS_MT_TRACKING_ID), value 7
            Event: time 5.000000, type 3 (EV_ABS), code 53 (ABS_MT_POSITION_X), value 16
            Event: time 5.000000, type 3 (EV_ABS), code 54 (ABS_MT_POSITION_Y), value 32
            Event: time 5.000000, type 4 (EV_MSC), code 4 (MSC_SCAN), value d0042
            Event: time 5.000000, -------------- SYN_REPORT ------------
            Event: time 5.010000, type 3 (EV_ABS), code 53 (ABS_MT_POSITION_X), value 48
            Event: time 5.010000, -------------- SYN_REPORT ------------
            Event: time 5.010000, type 3 (EV_ABS), code 57 (ABS_MT_TRACKING_ID), value -1
            Event: time 5.010000, -------------- SYN_REPORT ------------

            """,
        ["libinput"] = """
            # libinput record
            version: 1
            ndevices: 1
            devices:
            - node: /dev/input/event1
              evdev:
                name: "Panel 24""
                absinfo:
                  53: [0, 999, 0, 0, 0]
              events:
              - evdev:
                - [  0,      0,   3,  57,   7] # EV_ABS / ABS_MT_TRACKING_ID 7
                - [  0,      0,   3,  53,  16]
                - [  0,      0,   3,  54,  32]
                - [  0,      0,   0,   0,   0]
              - libinput:
                - {time: 0.000000, type: TOUCH_DOWN, point: [1.0, 2.0]}
              - evdev:
                - [  0,  10000,   3,  53,  48]
                - [  0,  10000,   0,   0,   0]
              - evdev:
                - [  0,  10000,   3,  57,  -1]
                - [  0,  10000,   0,   0,   0]

            """,
        ["WebDriver"] = """
            {
              "actions": [{
                "type": "pointer", "id": "finger", "parameters": {"pointerType": "touch"},
                "actions": [
                  {"type": "pointerMove", "x": 16, "y": 32},
                  {"type": "pointerDown", "button": 0},
                  {"type": "pointerMove", "duration": 10, "origin": "pointer", "x": 32, "y": 0},
                  {"type": "pointerUp", "button": 0}]}]}

            """,
    };
}
