using Tactus.Traces;

namespace Tactus.Cli.Recordings;

/// <summary>Turns Linux input events, however they were written down, into samples. Each report is one frame.</summary>
internal sealed class EvdevDecoder
{
    private const int MostDevices = 256;

    private readonly Dictionary<string, Source> _sources = [];
    private readonly LineReader _lines;
    private readonly RecordingOptions _options;
    private readonly Func<DeviceAxes?>? _findDescription;
    private readonly FrameClock _clock;
    private InputEvent _event;
    private long _lastId;

    /// <param name="lines">Where the events come from, for messages.</param>
    /// <param name="options">The user's scale, which overrides the devices' own.</param>
    /// <param name="findDescription">Asked at the first touch, if the events name no device and have no resolution.</param>
    public EvdevDecoder(LineReader lines, RecordingOptions options, Func<DeviceAxes?>? findDescription = null) =>
        (_lines, _options, _findDescription, _clock) = (lines, options, findDescription, new FrameClock(Warn));

    /// <summary>The axes of a device, for the reader to fill in before the device's first touch.</summary>
    public DeviceAxes AxesOf(string device) => SourceOf(device).Axes;

    public IEnumerable<PointerSample> Decode(IEnumerable<InputEvent> events)
    {
        foreach (var e in EarlierTouch.Announce(events))
        {
            _event = e;
            var source = SourceOf(e.Device, e.Line);
            source.FirstSeconds ??= e.Seconds;
            if (e.Code == EventCode.Dropped)
            {
                Warn("the kernel dropped events here, so the touches under way are cancelled");
                source.IsDropping = true;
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
        var lift = source.IsDropping ? PointerPhase.Cancel : PointerPhase.Up;
        if (source.IsDropping)
        {
            source.Device.ForgetContacts();
            source.IsDropping = false;
        }

        // Keys and sensors must not move the clock: some have a clock of their own.
        var (before, now) = (source.Contacts, source.Device.Report(source.PressureOf));
        if (before.Count + now.Count == 0)
        {
            return [];
        }

        var time = _clock.TimeOf(_event.Seconds, source.FirstSeconds);
        var scale = source.Scale ??= _options.GivenScale ?? source.Description.Value.Scale ?? AssumeScale();
        var match = ContactMatching.Match(before, now);
        var ids = Array.ConvertAll(match, old => old < 0 ? ++_lastId : source.Ids[old]);
        List<PointerSample> samples =
        [
            .. now.Index()
                .Where(c => match[c.Index] >= 0 && HasChanged(before[match[c.Index]], c.Item))
                .Select(c => Sample(PointerPhase.Move, ids[c.Index], c.Item)),
            .. before.Index().Where(c => !match.Contains(c.Index)).Select(c => Sample(lift, source.Ids[c.Index], c.Item)),
            .. now.Index().Where(c => match[c.Index] < 0).Select(c => Sample(PointerPhase.Down, ids[c.Index], c.Item)),
        ];
        (source.Contacts, source.Ids) = (now, ids);
        return time.Ticks > PointerSample.LargestTimeTicks ? throw Error("the recording is longer than the limit of 10,000 years")
            : _sources.Values.Sum(each => each.Ids.Length) <= TraceReader.MostPointersDown ? samples
            : throw Error($"more contacts are down at once than the limit of {TraceReader.MostPointersDown}");

        static bool HasChanged(Contact old, Contact contact) => (old.Position, old.Pressure) != (contact.Position, contact.Pressure);

        PointerSample Sample(PointerPhase phase, long id, Contact contact) =>
            new(time, phase, id, (Math.Round(contact.Position.X / scale.X, 3), Math.Round(contact.Position.Y / scale.Y, 3)))
            {
                Kind = contact.Kind,
                Pressure = phase == lift ? null : contact.Pressure,
            };
    }

    private Vec2 AssumeScale()
    {
        Warn("the recording has no usable resolution, so one device unit is taken as one pixel; --scale sets it");
        return (1, 1);
    }

    private Source SourceOf(string device, long? line = null) =>
        _sources.TryGetValue(device, out var source) ? source
        : _sources.Count < MostDevices ? _sources[device] = new Source(new TouchDevice(Error), device == "" ? _findDescription : null)
        : throw _lines.Error($"the recording has more than the limit of {MostDevices} devices", line);

    // Events may have been read ahead, so the reader's own line would be the wrong one.
    private void Warn(string text) => _lines.Warn(text, _event.Line);

    private TraceFormatException Error(string cause) => _lines.Error(cause, _event.Line);

    private sealed class Source
    {
        public Source(TouchDevice device, Func<DeviceAxes?>? findDescription) =>
            (Device, Description) = (device, new(() => (Axes.Scale is null ? findDescription?.Invoke() : null) ?? Axes));

        public TouchDevice Device { get; }

        public DeviceAxes Axes { get; } = new();

        /// <summary>The axes that count: its own, or those that were found elsewhere.</summary>
        public Lazy<DeviceAxes> Description { get; }

        public Vec2? Scale { get; set; }

        public decimal? FirstSeconds { get; set; }

        public List<Contact> Contacts { get; set; } = [];

        public long[] Ids { get; set; } = [];

        /// <summary>After a drop, everything up to and including the next report is incomplete.</summary>
        public bool IsDropping { get; set; }

        public double? PressureOf(EventCode axis, int? value) => Description.Value.ShareOf(axis, value);
    }
}
