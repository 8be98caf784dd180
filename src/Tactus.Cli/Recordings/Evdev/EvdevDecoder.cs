using Tactus.Traces;

namespace Tactus.Cli.Recordings;

/// <summary>Turns Linux input events, however they were written down, into samples. Each report is one frame.</summary>
internal sealed class EvdevDecoder
{
    private const int MostDevices = 256;

    // A finger that outlasts a loss of events is listed again sooner than this.
    private const decimal LongestFrameGapSeconds = 0.25m;

    private readonly Dictionary<string, DeviceAxes> _axes = [];
    private readonly Dictionary<string, Source> _sources = [];
    private readonly LineReader _lines;
    private readonly RecordingOptions _options;
    private readonly Func<DeviceAxes?>? _findDescription;
    private readonly FrameClock _clock;
    private InputEvent _event;
    private long _lastId;

    /// <param name="lines">Where the events come from, for messages.</param>
    /// <param name="options">The user's scale, which overrides the devices' own.</param>
    /// <param name="findDescription">Asked at the first event, if the events name no device and have no resolution.</param>
    public EvdevDecoder(LineReader lines, RecordingOptions options, Func<DeviceAxes?>? findDescription = null) =>
        (_lines, _options, _findDescription, _clock) = (lines, options, findDescription, new FrameClock(Warn));

    /// <summary>The axes of a device, for the reader to fill in before the device's first event.</summary>
    public DeviceAxes AxesOf(string device) => AxesOf(device, line: null);

    public IEnumerable<PointerSample> Decode(IEnumerable<InputEvent> events)
    {
        using var ahead = new Lookahead(events, isDry: () => !_lines.HasText && !_options.HasInput());
        while (ahead.TryTake(out var e))
        {
            _event = e;
            var source = _sources.GetValueOrDefault(e.Device) ?? (_sources[e.Device] = Open(e, ahead));
            source.Context.Line = e.Line;
            if (e.Code == EventCode.Dropped)
            {
                Warn("the kernel dropped events here, so the touches under way are cancelled");
                (source.IsDropping, source.WasTouchedInDrop) = (true, source.WasTouchedInDrop || source.Tracker.HasContacts);
            }
            else if (e.Code == EventCode.Report)
            {
                foreach (var sample in EndFrame(source))
                {
                    yield return sample;
                }
            }
            else if (!source.IsDropping || e.Code == EventCode.Slot)
            {
                source.Device.Take(e.Code, e.Value);
            }
            else
            {
                source.WasTouchedInDrop |= e.Code is EventCode.ContactX or EventCode.ContactY;
            }
        }

        // A value that has lost its last digits is still a number, so only the missing report gives the cut away.
        if (_event.Code != EventCode.Report && !_lines.HasLeftOutLine)
        {
            Warn("the last frame is cut short and was left out");
        }

        if (_lastId == 0)
        {
            _lines.Warn("no finger goes down in this recording");
        }
    }

    private List<PointerSample> EndFrame(Source source)
    {
        var (lift, admitsNew) = (source.IsDropping ? PointerPhase.Cancel : PointerPhase.Up, true);
        if (source.IsDropping)
        {
            source.Device.ForgetContacts();
            (source.IsDropping, source.DropSeconds) = (false, _event.Seconds);
        }
        else if (source.WasTouchedInDrop)
        {
            admitsNew = !source.Device.ListsContacts || _event.Seconds - source.DropSeconds > LongestFrameGapSeconds;
            source.WasTouchedInDrop = false;
        }

        // Keys and sensors must not move the clock: some have a clock of their own.
        var now = source.Device.Report();
        if (now.Count == 0 && !source.Tracker.HasContacts)
        {
            return [];
        }

        var time = _clock.TimeOf(_event.Seconds, source.FirstSeconds);
        var scale = source.Scale ??= _options.GivenScale ?? source.Context.Axes.Scale ?? AssumeScale();
        var samples = source.Tracker.Follow(now, lift, admitsNew).ConvertAll(Sample);
        return time.Ticks > PointerSample.LargestTimeTicks ? throw Error("the recording is longer than the limit of 10,000 years")
            : _sources.Values.Sum(each => each.Tracker.PointersDown) <= TraceReader.MostPointersDown ? samples
            : throw Error($"more contacts are down at once than the limit of {TraceReader.MostPointersDown}");

        PointerSample Sample(ContactChange change)
        {
            var (phase, id, (_, at, kind, pressure, _), reason) = change;
            return new(time, phase, id, (Math.Round(at.X / scale.X, 3), Math.Round(at.Y / scale.Y, 3)))
            {
                Kind = kind,
                Pressure = pressure,
                CancelReason = reason,
            };
        }
    }

    private Vec2 AssumeScale()
    {
        Warn("the recording has no usable resolution, so one device unit is taken as one pixel; --scale sets it");
        return (1, 1);
    }

    private DeviceAxes AxesOf(string device, long? line) =>
        _axes.TryGetValue(device, out var axes) ? axes
        : _axes.Count < MostDevices ? _axes[device] = new DeviceAxes()
        : throw _lines.Error($"the recording has more than the limit of {MostDevices} devices", line);

    private Source Open(InputEvent first, Lookahead ahead)
    {
        var own = AxesOf(first.Device, first.Line);
        var axes = (first.Device == "" && own.Scale is null ? _findDescription?.Invoke() : null) ?? own;
        axes.TakeValuesOf(own);
        return new Source(new DeviceContext(first.Device, ahead, axes, _lines), new ContactTracker(() => ++_lastId), first.Seconds);
    }

    // Events may have been read ahead, so the reader's own line would be the wrong one.
    private void Warn(string text) => _lines.Warn(text, _event.Line);

    private TraceFormatException Error(string cause) => _lines.Error(cause, _event.Line);

    private sealed class Source(DeviceContext context, ContactTracker tracker, decimal? firstSeconds)
    {
        public DeviceContext Context { get; } = context;

        public TouchDevice Device { get; } = new(context);

        public ContactTracker Tracker => tracker;

        public decimal? FirstSeconds => firstSeconds;

        public Vec2? Scale { get; set; }

        /// <summary>After a drop, everything up to and including the next report is incomplete.</summary>
        public bool IsDropping { get; set; }

        /// <summary>Whether the contacts of the next whole frame may have been down during the drop.</summary>
        public bool WasTouchedInDrop { get; set; }

        public decimal? DropSeconds { get; set; }
    }
}
