using System.Text.Json;
using Microsoft.JSInterop;

namespace Tactus.Blazor;

/// <summary>Checks the script's batches, and acts on them. Whatever a client sends, what is kept of it is bounded.</summary>
internal sealed class Inbox(GestureHost host)
{
    internal const int LargestBatchChars = 32 * 1024;
    internal const int MostPointers = 32;

    private const int MostAreasUnder = 64;
    private const int WheelId = -1;
    private const double LatestTimeMs = 1e12;
    private const double LargestPinch = 256;

    private readonly Dictionary<long, Contact> _contacts = [];
    private readonly HashSet<long> _hovering = [];
    private readonly HashSet<BrowserElement> _placed = [];

    public ScrollViews Views { get; } = new(host);

    public bool HasContacts => _contacts.Count > 0;

    /// <summary>The areas and scroll views that pointers are down on, and all that those are in.</summary>
    public IEnumerable<BrowserElement> Pressed => _contacts.Values.SelectMany(contact => contact.Path);

    /// <summary>The areas under the pointer that reported them last, topmost first.</summary>
    public int[] LatestOver { get; private set; } = [];

    /// <summary>The areas under the pointer nearest to a point, or null if none has reported them.</summary>
    public int[]? Over(Vec2 point) =>
        _contacts.Values.Where(contact => contact.Over is not null).MinBy(contact => (contact.Sample.Position - point).Length)?.Over;

    /// <summary>When a pointer went down, by the browser's clock. That tells one press of a mouse from the next.</summary>
    public double PressTimeOf(long pointer) => _contacts.GetValueOrDefault(pointer)?.PressTime ?? -1;

    /// <exception cref="BadBatchException">The batch is not valid. All gestures have been cancelled.</exception>
    [JSInvokable]
    public void Receive(string batch) => host.Run(() =>
    {
        try
        {
            Array.ForEach(Parse(batch), message => Guard(() => Act(message)));
        }
        catch (BadBatchException exception)
        {
            Guard(Reset);
            throw new BadBatchException($"Tactus refused a batch of input: {exception.Message}.", exception);
        }

        Guard(EndFrame);
        ReportPlaces();
        host.Heard();
    });

    /// <summary>Cancels all that a browser which has fallen silent, or lost the input, had under way.</summary>
    public void Reset()
    {
        _contacts.Clear();
        _hovering.Clear();
        host.Engine.CancelPointers();
        host.Drags.Cancel();
    }

    /// <summary>Has the browser keep from its own controls each pointer that a gesture has won.</summary>
    public void EnforceClaims()
    {
        foreach (var contact in _contacts.Values)
        {
            Enforce(contact);
        }
    }

    private static Message[] Parse(string batch)
    {
        try
        {
            return batch is not { Length: <= LargestBatchChars }
                ? throw new BadBatchException($"it is longer than the limit of {LargestBatchChars} characters")
                : JsonSerializer.Deserialize(batch, MessageJson.Default.MessageArray) ?? throw new BadBatchException("it is null");
        }
        catch (Exception exception) when (exception is JsonException or NotSupportedException)
        {
            throw new BadBatchException("it is not a list of known messages", exception);
        }
    }

    private static TimeSpan Milliseconds(double time) =>
        time is >= 0 and < LatestTimeMs ? TimeSpan.FromMilliseconds(time) : throw new BadBatchException("a time is out of range");

    private static ModifierKeys KeysOf(int bits) => (ModifierKeys)(bits & 0b1111);

    // A mouse that is dragged from text selects it. Taps there still count.
    private static void LeaveToSelection(BrowserElement element) =>
        element.Recognizers.OfType<PanRecognizer>().Where(_ => element.Options.LeavesText).ToList().ForEach(pan => pan.Cancel());

    // What the application's handlers throw is for its error boundary, and costs it none of the batch's other input.
    public void Guard(Action action)
    {
        try
        {
            action();
        }
        catch (Exception exception) when (exception is not BadBatchException)
        {
            host.Fault(exception);
        }
    }

    private void Act(Message message)
    {
        switch (message)
        {
            case PointerMessage pointer:
                ReportPlaces();
                Send(pointer);
                break;
            case PlaceMessage place when host.Find(place.Id) is { } element:
                // The browser measured after it had drawn the moves before this message, so those are spent on the old geometry first.
                Guard(EndFrame);
                element.Placement = Placement.Read(place);
                _placed.Add(element);
                break;
            case ItemsMessage items when host.Find(items.Id) is { Options.HasItems: true } element:
                _placed.UnionWith(element.Items.Read(items) ? [element] : []);
                break;
            case HitMessage hit:
                host.Find(hit.Id)?.Items.LatestHit = hit;
                break;
            case ModifiersMessage keys:
                host.Drags.HoldKeys(KeysOf(keys.Modifiers));
                break;
            case OverMessage over when _contacts.TryGetValue(over.Id, out var contact):
                LatestOver = contact.Over = [.. over.Over.Take(MostAreasUnder)];
                _placed.Add(host.Root);
                break;
            case RevealMessage reveal when host.Find(reveal.Id) is { } element:
                element.Sought.Emit(Placement.BoxOf(reveal.Box));
                break;
            case KeyMessage { Id: 0 } key:
                ReportPlaces();
                host.PressGrabbed(key.Key);
                break;
            case KeyMessage key:
                ReportPlaces();
                host.Find(key.Id)?.Keys.Emit(key);
                break;
            case SettingsMessage settings:
                host.BrowserFrames.ReducedMotion = settings.ReducedMotion;
                break;
            case FrameMessage when !GestureHost.IsFar:
                ReportPlaces();
                host.BrowserFrames.Tick();
                break;
            case TimeMessage time when host.KeepsBrowserTime:
                ReportPlaces();
                host.Engine.Advance(host.TimeOf(Milliseconds(time.Time)));
                break;
            case CaughtMessage caught:
                host.Director.Find(caught.Key)?.Rewind(caught.Film, Milliseconds(caught.Played));
                break;
            case ViewMessage view:
                Views.Update(view);
                break;
            case ScrolledMessage scrolled:
                host.Find(scrolled.Id)?.Scrolled.Emit(scrolled);
                break;
            case TopMessage top when host.Find(top.Id)?.Area is PullToRefresh pull:
                pull.Interaction.IsScrolled = top.IsScrolled;
                break;
            case CellMessage cell when host.Find(cell.Id)?.Area is VirtualGrid grid:
                ReportPlaces();
                grid.Interaction.BringIntoView(cell.Row, cell.Column);
                break;
            case ResetMessage:
                Reset();
                host.Resend();
                break;
        }
    }

    private void EndFrame() => host.Engine.Advance(host.Engine.Now);

    private void ReportPlaces()
    {
        if (_placed.Count == 0)
        {
            return;
        }

        var placed = _placed.ToList();
        _placed.Clear();
        placed.ForEach(element => Guard(() => element.Placed.Emit(element)));
        if (placed.Exists(element => element.Options.IsZone || element == host.Root))
        {
            Guard(host.Drags.Refresh);
        }
    }

    private void Send(PointerMessage message)
    {
        var sample = Read(message);
        var area = host.Find(message.Target);
        if (sample.Phase == PointerPhase.Down)
        {
            area = area is null ? null : Views.Link(area, message.Views ?? []);
            _contacts[sample.Id] = new Contact(message.Time, area);
        }
        else if (sample.Phase >= PointerPhase.Scroll && area is not null && !HasContacts)
        {
            // A wheel scrolls natively.
            Views.Link(area, []);
        }
        else if (sample.Phase == PointerPhase.Hover && area is not null)
        {
            _hovering.Add(sample.Id);
        }
        else if (sample.Phase is PointerPhase.Hover or PointerPhase.Cancel)
        {
            _hovering.Remove(sample.Id);
        }

        if (_contacts.Count > MostPointers || _hovering.Count > MostPointers)
        {
            throw new BadBatchException($"it has more pointers at once than the limit of {MostPointers}");
        }

        if (_contacts.TryGetValue(sample.Id, out var contact))
        {
            (contact.Sample, contact.Over) = (sample, message.Over?.Take(MostAreasUnder).ToArray() ?? contact.Over);
            LatestOver = contact.Over ?? LatestOver;
        }

        var target = message.Control is NativeRole.Click or NativeRole.Drag ? area?.Control(message.Control) : area;
        Guard(() => host.Engine.Send(sample, target));
        if (message.Selects && contact is not null)
        {
            Guard(() => Array.ForEach(contact.Path, LeaveToSelection));
        }

        if (contact is not null && sample.Phase is PointerPhase.Up or PointerPhase.Cancel or PointerPhase.Hover)
        {
            Enforce(contact);
            _contacts.Remove(sample.Id);
        }
    }

    private PointerSample Read(PointerMessage m) =>
        m is { Phase: >= PointerPhase.Down and <= PointerPhase.Magnify, Time: >= 0 and < LatestTimeMs, Pressure: null or (>= 0 and <= 1) }
        && m.Scale is >= 1 / LargestPinch and <= LargestPinch
        && m.Tilt is null or [>= -90 and <= 90, >= -90 and <= 90] && m.Size is null or [>= 0 and <= 1e6, >= 0 and <= 1e6]
        && m.CancelReason is >= CancelReason.PointerCancelled and <= CancelReason.InputLost
        && Enum.IsDefined(m.Kind) && Enum.IsDefined(m.Button) && new Vec2(m.X, m.Y).Length + new Vec2(m.Dx, m.Dy).Length < 1e9
            ? new PointerSample(
                host.TimeOf(TimeSpan.FromMilliseconds(m.Time)), m.Phase, m.Phase >= PointerPhase.Scroll ? WheelId : m.Id, (m.X, m.Y))
            {
                Kind = m.Kind,
                Button = m.Button,
                Modifiers = KeysOf(m.Modifiers),
                Pressure = m.Pressure,
                Scroll = (m.Dx, m.Dy),
                Scale = m.Scale,
                Tilt = m.Tilt is [var right, var toward] ? new Vec2(right, toward) : null,
                ContactSize = m.Size is [var width, var height] ? new Vec2(width, height) : null,
                IsEraser = m.IsEraser,
                CancelReason = m.CancelReason,
            }
            : throw new BadBatchException($"a value of pointer {m.Id} is out of range");

    private void Enforce(Contact contact)
    {
        if (!contact.IsTaken && host.Engine.ClaimOn(contact.Sample) == PointerClaim.Taken)
        {
            contact.IsTaken = true;
            host.Root.Do("take", contact.Sample.Id);
        }
    }

    private sealed class Contact(double pressTime, BrowserElement? target)
    {
        public double PressTime => pressTime;

        public BrowserElement[] Path { get; } = [.. WayFrom(target)];

        public PointerSample Sample { get; set; }

        public int[]? Over { get; set; }

        public bool IsTaken { get; set; }

        private static IEnumerable<BrowserElement> WayFrom(BrowserElement? element) =>
            element is null ? [] : WayFrom((BrowserElement?)element.Parent).Prepend(element);
    }
}
