using Tactus.Traces;

namespace Tactus.Cli.Recordings;

/// <summary>Turns Linux input events, however they were written down, into samples. Each report is one frame.</summary>
/// <param name="lines">Where the events come from, for messages.</param>
/// <param name="findScale">Gives the device units per logical pixel, or null if unknown. Asked at the first touch.</param>
internal sealed class EvdevDecoder(LineReader lines, Func<Vec2?> findScale)
{
    private const int MostDevices = 256;

    private readonly Dictionary<string, Source> _sources = [];
    private decimal? _startSeconds;
    private TimeSpan _now;
    private Vec2? _scale;
    private long _lastId;

    public IEnumerable<PointerSample> Decode(IEnumerable<InputEvent> events)
    {
        foreach (var e in events)
        {
            var source = SourceOf(e.Device);
            _now = TimeOf(e);
            if (e.Code == EventCode.Dropped)
            {
                lines.Warn("the kernel dropped events here, so the touches under way are cancelled");
                source.IsDropping = true;
            }
            else if (e.Code == EventCode.Report)
            {
                foreach (var sample in EndFrame(source))
                {
                    yield return sample;
                }
            }
            else if (!source.IsDropping)
            {
                source.Device.Take(e.Code, e.Value);
            }
        }

        if (_lastId == 0)
        {
            lines.Warn("no finger goes down in this recording");
        }
    }

    private List<PointerSample> EndFrame(Source source)
    {
        if (source.IsDropping)
        {
            source.Device.ForgetContacts();
        }

        var (before, now) = (source.Contacts, source.Device.Report());
        var match = ContactMatching.Match(before, now);
        var ids = Array.ConvertAll(match, old => old < 0 ? ++_lastId : source.Ids[old]);
        var lift = source.IsDropping ? PointerPhase.Cancel : PointerPhase.Up;
        List<PointerSample> samples =
        [
            .. now.Index()
                .Where(c => match[c.Index] >= 0 && c.Item.Position != before[match[c.Index]].Position)
                .Select(c => Sample(PointerPhase.Move, ids[c.Index], c.Item)),
            .. before.Index().Where(c => !match.Contains(c.Index)).Select(c => Sample(lift, source.Ids[c.Index], c.Item)),
            .. now.Index().Where(c => match[c.Index] < 0).Select(c => Sample(PointerPhase.Down, ids[c.Index], c.Item)),
        ];
        (source.Contacts, source.Ids, source.IsDropping) = (now, ids, false);
        return _sources.Values.Sum(each => each.Ids.Length) <= TraceReader.MostPointersDown
            ? samples
            : throw lines.Error($"more contacts are down at once than the limit of {TraceReader.MostPointersDown}");
    }

    private PointerSample Sample(PointerPhase phase, long id, Contact contact)
    {
        var scale = _scale ??= findScale() ?? AssumeScale();
        var position = new Vec2(Math.Round(contact.Position.X / scale.X, 3), Math.Round(contact.Position.Y / scale.Y, 3));
        return new PointerSample(_now, phase, id, position) { Kind = contact.Kind };
    }

    private Vec2 AssumeScale()
    {
        lines.Warn("the recording has no usable resolution, so one device unit is taken as one pixel; --scale sets it");
        return (1, 1);
    }

    private TimeSpan TimeOf(InputEvent e)
    {
        _startSeconds ??= e.Seconds;
        return new TimeSpan(Math.Max(_now.Ticks, (long)((e.Seconds - _startSeconds.Value) * TimeSpan.TicksPerSecond)));
    }

    private Source SourceOf(string device) =>
        _sources.TryGetValue(device, out var source) ? source
        : _sources.Count < MostDevices ? _sources[device] = new Source(new TouchDevice(lines))
        : throw lines.Error($"the recording has more than the limit of {MostDevices} devices");

    private sealed record Source(TouchDevice Device)
    {
        public List<Contact> Contacts { get; set; } = [];

        public long[] Ids { get; set; } = [];

        /// <summary>After a drop, everything up to and including the next report is incomplete.</summary>
        public bool IsDropping { get; set; }
    }
}
