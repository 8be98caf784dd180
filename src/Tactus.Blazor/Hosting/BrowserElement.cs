using System.Text.Json.Nodes;
using Tactus.Signals;

namespace Tactus.Blazor;

/// <summary>An element of the page, as a place for recognizers. It is drawn on directly, so that no move renders a component.</summary>
internal sealed class BrowserElement : GestureElement
{
    private readonly List<BrowserElement> _children = [];
    private readonly Dictionary<string, string> _shown = [];
    private BrowserElement? _parent;
    private BrowserElement? _control;
    private List<object> _configured = [];

    public BrowserElement(GestureHost host, BrowserElement? parent, int id)
    {
        (Host, _parent, Id) = (host, parent, id);
        parent?._children.Add(this);
    }

    public GestureHost Host { get; }

    public int Id { get; }

    /// <summary>The component whose element it is, or a part of whose.</summary>
    public GestureArea? Area { get; init; }

    public AreaOptions Options { get; } = new();

    /// <summary>
    /// Whether its own space is mirrored for right-to-left text, so that its items or its track always run towards greater x.
    /// </summary>
    public bool FollowsLines { get; set; }

    /// <summary>Whether input on it goes no further out, as on a modal sheet.</summary>
    public bool IsModal { get; set; }

    public Placement Placement { get; set; } = Placement.Unknown;

    public ItemBoxes Items { get; } = new();

    /// <summary>Emits after a batch that has changed its geometry.</summary>
    public Relay<BrowserElement> Placed { get; } = new();

    public Relay<KeyMessage> Keys { get; } = new();

    /// <summary>Emits each box of its content that the browser has tried to scroll into view.</summary>
    public Relay<Box> Sought { get; } = new();

    /// <summary>Emits as something that it is in, or it itself, is scrolled.</summary>
    public Relay<ScrolledMessage> Scrolled { get; } = new();

    /// <summary>The element of the area that it is written in.</summary>
    public BrowserElement? Owner => _parent;

    /// <summary>What comes next on the way to the root, if scroll views have been put in that way.</summary>
    public BrowserElement? Within { get; set; }

    public override GestureElement? Parent => Within ?? _parent;

    /// <summary>Those under the latest pointer come last, in the browser's own order of painting.</summary>
    public override IReadOnlyList<GestureElement> Children =>
        [.. _children.OrderByDescending(child => (uint)Array.IndexOf(Host.Inbox.LatestOver, child.Id))];

    public override Vec2 Size => Placement.Size;

    public override Box Bounds => Id == 0 ? Box.Unbounded : new Box(0, 0, Size.X, Size.Y).Map(ToRoot);

    public IReadOnlyList<IScroller> Scrollers => [.. Placement.Scrollers.Select((_, index) => new Scroller(this, index))];

    /// <summary>Those and the pan-zooms that it is in. What is inside another is the smaller.</summary>
    public IReadOnlyList<IScroller> ScrollersAndViews =>
    [
        .. Lineage.Skip(1).Where(each => each.Options.IsViewport).Select(each => ((PanZoom)each.Area!).Interaction.Scroller)
            .Concat(Scrollers).OrderBy(scroller => scroller.Viewport.Width * scroller.Viewport.Height),
    ];

    /// <summary>It and all that it is in, the innermost first.</summary>
    public IEnumerable<BrowserElement> Lineage => _parent?.Lineage.Prepend(this) ?? [this];

    public IEnumerable<BrowserElement> Descendants => _children.SelectMany(child => child.Descendants.Prepend(child));

    /// <summary>From the root's space to that of its content, which scrolls, and is never mirrored.</summary>
    public Vec2 ToContent(Vec2 point) => Placement.FromRoot(point) + Placement.Scroll;

    public override Vec2 FromRoot(Vec2 point) => Mirror(Placement.FromRoot(point));

    public override Vec2 ToRoot(Vec2 point) => Placement.ToRoot(Mirror(point));

    public Vec2 Mirror(Vec2 point) => FollowsLines ? Placement.AlongLines(point) : point;

    public override bool Contains(Vec2 point) => Host.Inbox.Over(point) is { } ids ? ids.Contains(Id) : base.Contains(point);

    /// <summary>Stands for whichever of the browser's own controls within this element is pressed.</summary>
    public GestureElement Control(NativeRole role)
    {
        _control ??= new BrowserElement(Host, this, id: int.MinValue) { Name = "control" };
        _control.Native(role);
        return _control;
    }

    public void Flag(string attribute, bool isSet) => Show("attribute", attribute, attribute, isSet ? string.Empty : null);

    /// <summary>Sends a command whose effect lasts, unless it was the last for its slot.</summary>
    public void Show(string command, string slot, params JsonNode?[] values)
    {
        var (key, text) = ($"{Id} {command} {slot}", Write(command, values));
        if (_shown.GetValueOrDefault(key) != text)
        {
            _shown[key] = text;
            Host.Link?.Post(text, key);
        }
    }

    public void Forget(string command, string slot) => _shown.Remove($"{Id} {command} {slot}");

    public void Do(string command, params JsonNode?[] values) => Host.Link?.Post(Write(command, values));

    /// <summary>Sends again all that lasts, since the script did not know the element yet, or the connection was broken.</summary>
    public void Resend()
    {
        foreach (var (key, command) in _shown)
        {
            Host.Link?.Post(command, key);
        }
    }

    public void Configure()
    {
        Recognizer[] acting = [.. Recognizers.Except(Options.Lent), .. Options.Borrowed];
        Options.ReadChain(this);
        Options.ReadKeys();
        if (Options.Summarize(acting) is var summary && !summary.SequenceEqual(_configured))
        {
            _configured = summary;
            Show("configure", string.Empty, Options.ToJson(acting));
        }
    }

    public void Remove()
    {
        try
        {
            CancelGestures();
        }
        finally
        {
            _parent?._children.Remove(this);
            (_parent, Within) = (null, null);
        }
    }

    private string Write(string command, JsonNode?[] values) => Json.List([command, Id, .. values]).ToJsonString();

    private sealed class Scroller(BrowserElement element, int index) : IScroller
    {
        public Box Viewport => State.View;

        private (Box View, Box Room) State => element.Placement.Scrollers.ElementAtOrDefault(index);

        public bool ScrollBy(Vec2 distance)
        {
            // Less than a pixel of room is rounding. The browser reports back where the scroll has left it.
            var canScroll = State.Room.Clamp((Math.Sign(distance.X), Math.Sign(distance.Y))).Length >= 1;
            if (canScroll)
            {
                var step = State.Room.Clamp(distance);
                element.Do("scroll", index, step.X, step.Y);
            }

            return canScroll;
        }
    }
}
