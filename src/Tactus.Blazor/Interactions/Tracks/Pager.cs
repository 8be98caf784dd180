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
    private BoundValue<int> _page = null!;
    private PagerPages<T> _pages = null!;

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
        ("role", GroupRole),
        ("aria-roledescription", "carousel"),
        ("tabindex", IsEnabled ? "0" : null),
        ("data-axis", Axis == Axis.X ? "x" : "y"),
        ("data-tactus-peek", Peek > 0 ? Json.Number(Peek) : null),
    ];

    private double PageLength => Interaction.Slots is [var any, ..] ? Along(any.Bounds.Size) : 0;

    private protected override void BuildContent(RenderTreeBuilder builder)
    {
        builder.AddContent(0, ChildContent);
        builder.AddContent(1, _pages.Render(Items, ItemTemplate, _slotLead, hidesNeighbours: !IsPlaced));
    }

    private protected override PagerInteraction CreateTrack()
    {
        var pager = new PagerInteraction(Browser, Host.Frames) { KeyAt = page => page < Items.Count ? KeyOf(Items[page]) : null };
        (_page, _pages) = (BoundValues.PageOf(pager, Host.Frames), new(pager, KeyOf));
        pager.Moved.Where(_ => _pages.AreStale).Subscribe(_ => StateHasChanged()).AddTo(Bag);
        Bind(pager.Page);
        return pager;
    }

    private protected override void ApplyTrackOptions()
    {
        (Interaction.Axis, Interaction.Peek, Interaction.Spacing) = (Axis, Peek, Spacing);
        Interaction.Refresh();
        var before = SlotAt(Interaction.Mover.Position);
        Interaction.FollowItems(Items.Count);
        Interaction.Loops = Loops;
        _slotLead += (long)Math.Round(before - SlotAt(Interaction.Mover.Position));
        _page.Take(IfGiven(Page), animate: IsPlaced);
    }

    private protected override void ReportState() => Report(_page, Interaction.Page.Value, PageChanged);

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
}
