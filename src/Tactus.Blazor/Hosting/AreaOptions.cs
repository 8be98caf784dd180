using System.Text.Json.Nodes;

namespace Tactus.Blazor;

/// <summary>What the script must know of an area before it is touched, since a browser cannot wait for an answer.</summary>
internal sealed class AreaOptions
{
    private static readonly InteractionKey[] AllKeys = Enum.GetValues<InteractionKey>();

    // Of the mover here that hands over, if any: its recognizer, and the ways in which it has a use for a drag and for a wheel.
    private (Recognizer Recognizer, Directions Drag, Directions Wheel)? _link;
    private Movements _chained;
    private bool _isMeasured;

    /// <summary>The keys that it takes while it, or an item of it, has the focus.</summary>
    public InteractionKey[] Keys { get; set; } = [];

    /// <summary>The keys that it takes wherever in it the focus is, unless something there has.</summary>
    public InteractionKey[] KeysWithin { get; private set; } = [];

    /// <summary>The interaction whose state decides <see cref="Keys"/> and <see cref="KeysWithin"/>, if any.</summary>
    public Interaction? KeyTaker { get; set; }

    /// <summary>Selectors, from its children down, for the parts whose sizes are reported with its own.</summary>
    public string[] Measures { get; set; } = [];

    /// <summary>Whether a view around it must scroll to its top first, as long as it does not all show there.</summary>
    public bool FollowsScrolling { get; set; }

    /// <summary>Which scrolling it hears of.</summary>
    public ScrollNews Hears { get; set; }

    /// <summary>Whether a finger that is held still opens the browser's menu, unless a recognizer here waits for a hold.</summary>
    public bool LeavesMenus { get; set; }

    /// <summary>Whether its text can be selected, on the same condition.</summary>
    public bool LeavesText { get; set; }

    public bool HasItems { get; set; }

    /// <summary>Whether a click with no pointer, as a screen reader makes, is its Enter key.</summary>
    public bool IsButton { get; set; }

    public bool IsZone { get; set; }

    /// <summary>Whether it moves, within the ancestor that <see cref="Bounds"/> selects, or else within its parent.</summary>
    public bool Moves { get; set; }

    public string? Bounds { get; set; }

    /// <summary>Selects the ancestor in whose space it moves.</summary>
    public string? Space { get; set; }

    /// <summary>Whether its geometry is wanted before it is touched. That of what moves and of a viewport always is.</summary>
    public bool IsWatched { get; set; }

    /// <summary>Whether its items hold lists of their children, which are no part of their ghosts.</summary>
    public bool IsTree { get; set; }

    /// <summary>Recognizers of its own that only act in a part of it.</summary>
    public Recognizer[] Lent { get; set; } = [];

    /// <summary>For that part, the same recognizers.</summary>
    public Recognizer[] Borrowed { get; set; } = [];

    /// <summary>Whether it is what a pan-zoom's content is seen through.</summary>
    public bool IsViewport { get; set; }

    /// <summary>For a part of a component's element, the selector that finds it at any moment. With none it is all of that.</summary>
    public string? Part { get; set; }

    /// <summary>The CSS value that leaves to the browser each movement that no recognizer wants of a finger.</summary>
    public static string TouchAction(IReadOnlyList<Recognizer> recognizers, Func<Recognizer, Movements>? movementsOf = null)
    {
        var touchable = recognizers.Where(each => each.IsEnabled && (each.Kinds & ~PointerKinds.Mouse) != 0).ToList();
        var wanted = touchable.Aggregate(Movements.None, (all, each) => all | (movementsOf?.Invoke(each) ?? each.Movements));
        (Movements Movement, string Value)[] actions =
            [(Movements.Horizontal, "pan-x"), (Movements.Vertical, "pan-y"), (Movements.MultiTouch, "pinch-zoom")];
        var left = actions.Where(action => (wanted & action.Movement) == 0).Select(action => action.Value).ToList();

        // Anything but the default also keeps a double tap from zooming the page.
        return left.Count == 0 ? "none"
            : left.Count < actions.Length ? string.Join(' ', left)
            : touchable.Exists(each => each is TapRecognizer { TapCount: > 1 }) ? "manipulation" : string.Empty;
    }

    /// <summary>Asks the core which keys the interaction takes now. Escape goes first to whatever the page has open.</summary>
    public void ReadKeys()
    {
        if (KeyTaker is { } taker)
        {
            Keys = Array.FindAll(AllKeys, key => key != InteractionKey.Escape && KeyMap.Takes(taker, key, isFromContent: false));
            KeysWithin = Array.FindAll(AllKeys, key => KeyMap.Takes(taker, key, isFromContent: true));
        }
    }

    /// <summary>Notes where a stroke can be handed over or is followed. Only there is scrolling taken from the browser.</summary>
    public void ReadChain(BrowserElement element)
    {
        _isMeasured = !ReferenceEquals(element.Placement, Placement.Unknown);
        _link = element.Movers.FirstOrDefault(mover => mover.HandsOver) is { } first
            ? (first.Recognizer, Plans.WaysOf(first, isWheel: false), Plans.WaysOf(first, isWheel: true))
            : null;
        _chained = element.Recognizers.Any(each => each is PassivePanRecognizer { IsEnabled: true })
            ? Movements.Horizontal | Movements.Vertical
            : element.Movers.Where(mover => mover.HandsOver).Aggregate(Movements.None, (all, mover) => all | MovementsOf(mover.Recognizer));
    }

    /// <summary>All that <see cref="ToJson"/> goes by. Comparing it is much cheaper than writing that for each render.</summary>
    public List<object> Summarize(IReadOnlyList<Recognizer> recognizers) =>
    [
        (HasItems, IsButton, IsZone, Moves, Bounds, Space, IsWatched, IsTree, IsViewport, Part),
        (FollowsScrolling, Hears, LeavesMenus, LeavesText, _link, _chained, _isMeasured, Keys.Length),
        .. Measures,
        .. Keys,
        .. KeysWithin,
        .. recognizers.Select(each => (each, each.IsEnabled, each.Kinds, each.Buttons, each.MouseButtons, each.Movements,
            each.CancelsControl, (each as PanRecognizer)?.Axis, (each as TapRecognizer)?.TapCount)),
    ];

    public JsonObject ToJson(IReadOnlyList<Recognizer> recognizers) => new()
    {
        ["touchAction"] = TouchAction(recognizers, MovementsOf),
        ["chains"] = (_chained.HasFlag(Movements.Horizontal) ? "x" : null) + (_chained.HasFlag(Movements.Vertical) ? "y" : null),
        ["ways"] = _link is var (_, drag, wheel) ? Json.List((int)drag, (int)wheel) : null,
        ["wheel"] = string.Concat(recognizers.Select(WheelAxes)),
        ["hovers"] = recognizers.Any(each => each is HoverRecognizer { IsEnabled: true }),
        ["drags"] = Json.List(
            from kind in Enum.GetValues<PointerKind>()
            from button in Enum.GetValues<PointerButton>()
            where recognizers.Any(each => Drags(each, kind, button))
            select (JsonNode)$"{kind} {button}".ToLowerInvariant()),
        ["leavesMenus"] = LeavesMenus && !recognizers.Any(Holds),
        ["leavesText"] = LeavesText && !recognizers.Any(Holds),
        ["keys"] = Json.List(Keys.Select(key => (JsonNode)key.ToString())),
        ["keysWithin"] = Json.List(KeysWithin.Select(key => (JsonNode)key.ToString())),
        ["measures"] = Json.List(Measures.Select(selector => (JsonNode)selector)),
        ["followsScrolling"] = FollowsScrolling,
        ["hears"] = Hears == ScrollNews.None ? null : Hears.ToString(),
        ["hasItems"] = HasItems,
        ["isButton"] = IsButton,
        ["isZone"] = IsZone,
        ["moves"] = Moves,
        ["bounds"] = Bounds,
        ["space"] = Space,
        ["isWatched"] = IsWatched || Moves || IsViewport,
        ["isTree"] = IsTree,
        ["isViewport"] = IsViewport,
        ["part"] = Part,
    };

    // A mover with no room at all on an axis, such as a fitted photo, has nothing to hand over there. One that is new may
    // be touched before its room is known.
    private Movements MovementsOf(Recognizer recognizer) => _isMeasured && _link is var (own, ways, _) && own == recognizer
        ? recognizer.Movements & ~((ways & (Directions.Left | Directions.Right)) == 0 ? Movements.Horizontal : 0)
            & ~((ways & (Directions.Up | Directions.Down)) == 0 ? Movements.Vertical : 0)
        : recognizer.Movements;

    private static bool Holds(Recognizer recognizer) => recognizer is LongPressRecognizer { IsEnabled: true };

    private static bool Drags(Recognizer recognizer, PointerKind kind, PointerButton button) =>
        recognizer is { IsEnabled: true, CancelsControl: true } && recognizer.Kinds.HasFlag((PointerKinds)(1 << (int)kind))
        && ((kind == PointerKind.Mouse ? recognizer.MouseButtons : null) ?? recognizer.Buttons).HasFlag((PointerButtons)(1 << (int)button))
        && (recognizer is LongPressRecognizer || (recognizer.Movements & (Movements.Horizontal | Movements.Vertical)) != 0);

    private static string WheelAxes(Recognizer recognizer) =>
        (recognizer.Movements.HasFlag(Movements.Magnify) ? "z" : null)
        + (!recognizer.Movements.HasFlag(Movements.Scroll) ? null : (recognizer as PanRecognizer)?.Axis switch
        {
            Axis.X => "x",
            Axis.Y => "y",
            _ => "xy",
        });
}

/// <summary>What an area is told of scrolling.</summary>
internal enum ScrollNews
{
    None,

    /// <summary>That anything which it is in has scrolled.</summary>
    Any,

    /// <summary>How the nearest view that scrolls upright lies, whenever that or its content changes.</summary>
    Nearest,
}
