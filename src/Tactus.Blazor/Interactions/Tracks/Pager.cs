using Microsoft.AspNetCore.Components.Rendering;
using Tactus.Signals;

namespace Tactus.Blazor;

/// <summary>
/// Shows one page of many, and turns one for each fling. Only that and its neighbours are rendered. The arrow keys, Page Up, Page
/// Down, Home and End turn it too. Its child content lies above the pages, and can use the CSS number <c>--tactus-position</c>.
/// </summary>
/// <typeparam name="T">The type of the items.</typeparam>
public sealed class Pager<T> : TrackArea<PagerInteraction>
{
    private Binding<int> _page = null!;
    private PagerPages<T> _pages = null!;
    private (object? Key, int Count) _current;

    // While a list fills up, the page that was asked for is not overwritten by the last there is so far.
    private int? _awaited;

    // What the script's numbers for the slots are ahead by. They stay as they are when pages come or go, so nothing flickers.
    private long _slotLead;

    /// <summary>The pages. They are read by index, and only those that are rendered.</summary>
    [Parameter, EditorRequired]
    public IReadOnlyList<T> Items { get; set; } = [];

    /// <summary>How an item is shown. Each gets components of its own, so no zoom or scroll passes to another.</summary>
    [Parameter, EditorRequired]
    public RenderFragment<T>? ItemTemplate { get; set; }

    /// <summary>What tells an item from the others, if not its equality.</summary>
    [Parameter]
    public Func<T, object>? ItemKey { get; set; }

    /// <summary>The index of the page that it rests at or is going to. Bind it with <c>@bind-Page</c>. A negative one is ignored.</summary>
    [Parameter]
    public int Page { get; set; }

    /// <summary>The new index, as a page is let go, or as pages come or go before it.</summary>
    [Parameter]
    public EventCallback<int> PageChanged { get; set; }

    /// <inheritdoc cref="PagerInteraction.Axis"/>
    [Parameter]
    public Axis Axis { get; set; }

    /// <inheritdoc cref="PagerInteraction.Loops"/>
    [Parameter]
    public bool Loops { get; set; }

    /// <inheritdoc cref="PagerInteraction.Peek"/>
    [Parameter]
    public double Peek { get; set; }

    /// <inheritdoc cref="PagerInteraction.Spacing"/>
    [Parameter]
    public double Spacing { get; set; }

    private protected override string Kind => "pager";

    private protected override IEnumerable<(string, object?)> OwnAttributes =>
    [
        ("class", "tactus-pager"),
        ("role", "group"),
        ("aria-roledescription", "carousel"),
        ("tabindex", IsEnabled ? "0" : null),
        ("data-axis", Axis == Axis.X ? "x" : "y"),
    ];

    private double PageLength => Interaction.Slots is [var any, ..] ? Along(any.Bounds.Size) : 0;

    private protected override void BuildContent(RenderTreeBuilder builder)
    {
        builder.AddContent(0, ChildContent);
        builder.AddContent(1, _pages.Render(Items, ItemTemplate, _slotLead, hidesNeighbours: !IsPlaced));
    }

    private protected override PagerInteraction CreateTrack()
    {
        var pager = new PagerInteraction(Browser, Host.Frames);
        (_page, _pages) = (new(this, 0, GoTo, () => pager.IsDragging.Value), new(pager, KeyOf));
        pager.Page.Subscribe(Remember);
        pager.Moved.Where(_ => _pages.AreStale).Subscribe(_ => StateHasChanged()).AddTo(Bag);
        Bind(pager.Page);
        return pager;
    }

    private protected override void ApplyTrackOptions()
    {
        (Interaction.Axis, Interaction.Peek, Interaction.Spacing) = (Axis, Peek, Spacing);
        Browser.Options.Keys =
        [
            .. Axis == Axis.X ? Arrows[..2] : Arrows[2..],
            InteractionKey.PageUp, InteractionKey.PageDown, InteractionKey.Home, InteractionKey.End,
        ];
        Interaction.Refresh();
        var page = _awaited ?? FindCurrent();
        if ((Items.Count, page, Loops) != (Interaction.Count, Interaction.Page.Value, Interaction.Loops))
        {
            var before = SlotAt(Interaction.Mover.Position);
            _awaited = Items.Count == 0 ? page : _awaited;
            Interaction.Renumber(Items.Count, page);
            Interaction.Loops = Loops;
            _slotLead += (long)Math.Round(before - SlotAt(Interaction.Mover.Position));
        }

        _page.Take(IfGiven(Page));
    }

    private protected override void ReportState()
    {
        var page = Interaction.Page.Value;
        _awaited = _awaited >= Items.Count && page >= Items.Count - 1 ? _awaited : null;
        Remember(page);
        if (_awaited is null && Items.Count > 0)
        {
            _page.Report(page, PageChanged);
        }
    }

    private protected override double[] PoseAt(Vec2 position) =>
    [
        SlotAt(position) + _slotLead,
        Axis == Axis.X ? Browser.Placement.LineWay : 1,
        PageLength > 0 ? (Along(Browser.Size) - PageLength) / 2 : 0,
        PageLength,
        Spacing,
        Interaction.Count,
        Loops ? 1 : 0,
        _slotLead,
    ];

    private double Along(Vec2 vector) => Axis == Axis.X ? vector.X : vector.Y;

    // With no size, a position tells nothing.
    private double SlotAt(Vec2 position) => PageLength > 0
        ? -Along(position) / (PageLength + Spacing)
        : Interaction.Slots.FirstOrDefault(slot => slot.Page == Interaction.Page.Value).Key;

    private object? KeyOf(T item) => ItemKey is null ? item : ItemKey(item);

    private void Remember(int page) => _current = (page < Items.Count ? KeyOf(Items[page]) : null, Items.Count);

    private void GoTo(int page)
    {
        if (page >= 0)
        {
            _awaited = page >= Items.Count ? page : null;
            Interaction.GoTo(page, animate: IsPlaced);
        }
    }

    // It stays with its item as others come and go, which can have shifted that by no more than their number.
    private int FindCurrent()
    {
        var (page, grown) = (Interaction.Page.Value, Items.Count - _current.Count);
        var shifts = Enumerable.Range(0, _current.Count > 0 ? Math.Abs(grown) + 1 : 0).Select(shift => shift * Math.Sign(grown));
        return shifts.Prepend(grown).Prepend(0).Append(-1).Append(1).Select(shift => page + shift)
            .FirstOrDefault(index => index >= 0 && index < Items.Count && Equals(KeyOf(Items[index]), _current.Key), page);
    }
}
