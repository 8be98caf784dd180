using System.Runtime.CompilerServices;
using Microsoft.Extensions.Logging;
using Microsoft.Extensions.Logging.Abstractions;
using Microsoft.JSInterop;

namespace Tactus.Blazor;

/// <summary>
/// Feeds the engine of one page, or under Blazor Server one circuit. It comes into being with the first area there, and needs
/// no set-up. Use it as you would a component's state: on the renderer's context.
/// </summary>
public sealed partial class GestureHost
{
    // The script reports each second while anything is under way.
    internal static readonly TimeSpan LongestSilence = TimeSpan.FromSeconds(3);

    private static readonly ConditionalWeakTable<IJSRuntime, GestureHost> Hosts = [];

    private readonly IJSRuntime _js;
    private readonly Dictionary<int, BrowserElement> _attached = [];
    private readonly HashSet<BrowserElement> _rendered = [];
    private readonly Reports _reports = new();
    private readonly KeyGrabs _keyGrabs;
    private readonly BrowserTime _browserTime;
    private volatile GestureArea? _dispatcher;
    private ITimer? _watchdog;
    private int _lastId;
    private int _depth;
    private bool _isFlushDue;
    private bool _wantsPens;

    private GestureHost(IJSRuntime js)
    {
        (_js, Root) = (js, new BrowserElement(this, null, id: 0) { Name = "page" });
        (Engine, Inbox, BrowserFrames) = (new GestureEngine(Root), new Inbox(this), new BrowserFrames(this));
        Time = new HostClock(Engine, TimeProvider.System, Dispatch);
        (Drags, Director, _browserTime) = (new DragScope(Frames), new Director(this), new BrowserTime(this));
        _keyGrabs = new KeyGrabs(Root, Drags);
        DragLayer.Draw(Drags, Root);
    }

    /// <summary>The engine: its settings, all of its events, and what a recorder records.</summary>
    public GestureEngine Engine { get; }

    /// <summary>The page's drag and drop, for its steps and for the wording of its announcements.</summary>
    public DragScope Drags { get; }

    /// <summary>Time and frames for motion. It follows the user's <c>prefers-reduced-motion</c>.</summary>
    public IFrameClock Frames => BrowserFrames;

    /// <summary>The source of time: the system's by default. A test sets a manual clock, which then dates all input.</summary>
    public TimeProvider Clock
    {
        get => Time.Provider;
        set
        {
            var time = new HostClock(Engine, value, Dispatch);
            Time.Dispose();
            Time = time;
            Arm();
            BrowserFrames.Ask();
        }
    }

    /// <summary>Whether the browser is a round trip away, and so is sent plans to play.</summary>
    internal static bool IsFar => !OperatingSystem.IsBrowser();

    internal bool KeepsBrowserTime => IsFar && Time.IsReal;

    internal Director Director { get; }

    internal ModalSheets Modals { get; } = new();

    internal StyleLinks StyleLinks { get; } = new();

    internal HostClock Time { get; private set; }

    internal BrowserElement Root { get; }

    internal Inbox Inbox { get; }

    internal BrowserFrames BrowserFrames { get; }

    /// <summary>Null while no area is on the page, as in prerendering.</summary>
    internal BrowserLink? Link { get; private set; }

    /// <summary>The host of the page or circuit that an injected <see cref="IJSRuntime"/> belongs to.</summary>
    public static GestureHost For(IJSRuntime js) => Hosts.GetValue(js, static js => new GestureHost(js));

    internal BrowserElement CreateElement(GestureArea area, BrowserElement? parent, string name) =>
        new(this, parent ?? Root, ++_lastId) { Name = name, Area = area };

    internal BrowserElement? Find(int id) => _attached.GetValueOrDefault(id);

    internal Task Attach(BrowserElement element, ElementReference owner)
    {
        (_attached[element.Id], _dispatcher) = (element, element.Area);
        if (Link is null)
        {
            Link = new BrowserLink(_js, Inbox, FlushSoon, Warn);
            Root.Resend();
            BrowserFrames.Ask();
        }

        var attached = Link.Attach(element.Id, owner, isPart: element != element.Area!.Browser);
        element.Resend();
        Rendered(element);
        return attached;
    }

    internal ValueTask Detach(BrowserElement element)
    {
        element.Remove();
        _rendered.Remove(element);
        Director.Remove(element.Id);
        Inbox.Views.Forget(element);
        if (!_attached.Remove(element.Id))
        {
            return ValueTask.CompletedTask;
        }

        element.Do("detach");
        _dispatcher = _attached.Values.FirstOrDefault()?.Area;
        if (_attached.Count > 0 || Link is not { } link)
        {
            return ValueTask.CompletedTask;
        }

        Link = null;
        Inbox.Reset();
        BrowserFrames.Tick();
        _watchdog?.Dispose();
        Director.Stop();
        _isFlushDue = false;
        return link.DisposeAsync();
    }

    /// <summary>Notes that an element's recognizers or options may have changed.</summary>
    internal void Rendered(BrowserElement element)
    {
        if (_attached.ContainsKey(element.Id))
        {
            _rendered.Add(element);
            FlushSoon();
        }
    }

    internal void Resend()
    {
        Root.Resend();
        BrowserFrames.Ask();
        foreach (var element in _attached.Values)
        {
            element.Resend();
        }
    }

    internal void CancelOnEscape(Interaction interaction, bool isActive) => _keyGrabs.Set(interaction, isActive);

    internal void PressGrabbed(InteractionKey key) => _keyGrabs.Press(key);

    /// <summary>A circuit outlives its connection, so silence is the only sign that the fingers on it are gone.</summary>
    internal void Heard()
    {
        _watchdog?.Dispose();
        _watchdog = IsFar && (Inbox.HasContacts || Drags.IsDragging) ? After(LongestSilence, Inbox.Reset) : null;
    }

    /// <summary>Runs an action on the renderer's context after a while, unless the timer is disposed before it is due.</summary>
    internal ITimer After(TimeSpan delay, Action action) => Clock.CreateTimer(_ => Dispatch(action), null, delay, Timeout.InfiniteTimeSpan);

    /// <summary>The engine's time for an event's timestamp.</summary>
    internal TimeSpan TimeOf(TimeSpan timestamp) => KeepsBrowserTime ? _browserTime.TimeOf(timestamp) : Time.TimeOf(timestamp);

    internal void FlushSoon()
    {
        if (_depth == 0 && !_isFlushDue && _dispatcher is { } dispatcher)
        {
            _isFlushDue = true;
            dispatcher.Dispatch(() => Run(() => _isFlushDue = false), later: true);
        }
    }

    internal void Fault(Exception exception) => _dispatcher?.Watch(() => Task.FromException(exception));

    /// <summary>Tells the developer of a mistake that the user should not pay for with the page.</summary>
    internal void Warn(string message) => LogMistake(_dispatcher?.Logger ?? NullLogger.Instance, message);

    /// <summary>Raises a component's callbacks, along with those of all that the same input has moved.</summary>
    internal void Report(GestureArea area, Action values, Action events)
    {
        _reports.Add(area, values, events);
        if (_depth == 0)
        {
            _reports.Raise();
        }
    }

    /// <summary>Does some work on the renderer's context, and then tells the browser what came of it.</summary>
    internal void Run(Action work)
    {
        try
        {
            _depth++;
            work();
        }
        finally
        {
            RefreshRendered();
            _reports.Raise();
            Arm();
            Inbox.EnforceClaims();
            ConfigureRendered();
            Inbox.Guard(Director.Send);
            if (--_depth == 0)
            {
                _ = Link?.Flush();
            }
        }
    }

    [LoggerMessage(LogLevel.Error, "{Mistake}")]
    private static partial void LogMistake(ILogger logger, string mistake);

    // A render may have replaced a list, or taken away what is in the air.
    private void RefreshRendered()
    {
        if (_rendered.Any(element => element.Options.IsZone))
        {
            Inbox.Guard(Drags.Refresh);
        }
    }

    private void ConfigureRendered()
    {
        foreach (var element in _rendered)
        {
            element.Configure();
            Director.Find(element.Id)?.Redraw();
        }

        _rendered.Clear();
        if (Engine.Settings.IgnoresTouchNearPen != _wantsPens)
        {
            Root.Show("reportPens", string.Empty, _wantsPens = !_wantsPens);
        }
    }

    private void Dispatch(Action action) => _dispatcher?.Dispatch(() => Run(action), later: Time.IsReal);

    private void Arm() => (KeepsBrowserTime ? (Action)_browserTime.Arm : Time.Arm)();
}
