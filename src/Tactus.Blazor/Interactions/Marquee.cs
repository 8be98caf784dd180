using Microsoft.AspNetCore.Components.Rendering;

namespace Tactus.Blazor;

/// <summary>
/// Items that are selected with a dragged rectangle, a click, or Space. Lay them out with CSS, and style
/// <c>[aria-selected=true]</c> and <c>.tactus-marquee-box</c>.
/// </summary>
/// <typeparam name="T">The type of the items, which are told apart by equality.</typeparam>
public sealed class Marquee<T> : InteractionArea<MarqueeInteraction<int>>
{
    private readonly ClickSelection<T> _clicks = new(item => item);
    private BrowserSelection<T>? _selection;
    private ItemRows<T> _rows = null!;

    /// <summary>The items.</summary>
    [Parameter, EditorRequired]
    public IReadOnlyList<T> Items { get; set; } = [];

    /// <summary>How an item is shown.</summary>
    [Parameter, EditorRequired]
    public RenderFragment<T>? ItemTemplate { get; set; }

    /// <inheritdoc cref="Sortable{T}.ItemTag"/>
    [Parameter]
    public string? ItemTag { get; set; }

    /// <summary>The selected items. Bind it with <c>@bind-Selected</c>.</summary>
    [Parameter]
    public IReadOnlySet<T> Selected { get; set; } = new HashSet<T>();

    /// <summary>The new selection, once a marquee is finished. Until then only the page shows it.</summary>
    [Parameter]
    public EventCallback<IReadOnlySet<T>> SelectedChanged { get; set; }

    /// <inheritdoc cref="MarqueeInteraction{T}.MustEnclose"/>
    [Parameter]
    public bool MustEnclose { get; set; }

    /// <inheritdoc cref="MarqueeInteraction{T}.AspectRatio"/>
    [Parameter]
    public double? AspectRatio { get; set; }

    /// <summary>Whether a finger must hold first, so that a plain drag still scrolls. True by default.</summary>
    [Parameter]
    public bool HoldsOnTouch { get; set; } = true;

    /// <summary>Whether a <see cref="PanZoom"/> that it is in pans while the rectangle is dragged to the edge.</summary>
    [Parameter]
    public bool PansAtEdges { get; set; }

    private protected override IEnumerable<(string, object?)> OwnAttributes =>
        [("class", "tactus-marquee"), ("role", "listbox"), ("aria-multiselectable", "true"), ("aria-label", "Items")];

    private protected override void BuildContent(RenderTreeBuilder builder)
    {
        builder.AddContent(0, ChildContent);
        builder.AddContent(1, _rows.All(_selection!.Items));
        builder.AddMarkupContent(2, """<div class="tactus-marquee-box" hidden></div>""");
    }

    private protected override MarqueeInteraction<int> Create()
    {
        var selection = _selection = new BrowserSelection<T>(Browser);
        _rows = new ItemRows<T>(Browser, selection.Contains, (index, _) =>
            [("role", "option"), ("aria-selected", selection.Contains(index) ? "true" : "false"), ("tabindex", "0")]);
        var marquee = new MarqueeInteraction<int>(Browser, Host.Frames, selection)
        {
            FromRoot = Browser.ToContent,
            Scrollers = () => PansAtEdges ? Browser.ScrollersAndViews : Browser.Scrollers,
        };
        (Browser.Options.HasItems, Browser.Options.Keys) = (true, [InteractionKey.Space]);
        Browser.Placed.Subscribe(_ => marquee.Refresh());
        Browser.Keys.Subscribe(message => Click(message.Index, ModifierKeys.Control));
        Browser.Tap(name: "select").Recognized.Subscribe(e => Click(selection.IndexAt(e.StartPosition), e.Modifiers, e.Kind));
        var figure = Host.Director.Add(new Figure(Browser, "marquee", () => CornersOf(marquee))
        {
            Subject = marquee,
            Stroke = () => Plans.StrokeOf(marquee),
        });
        marquee.Area.Subscribe(_ => figure.Redraw());
        marquee.Area.Subscribe(area => Host.CancelOnEscape(marquee, area is not null));
        marquee.Completed.Subscribe(_ =>
        {
            _clicks.ForgetAnchor();
            Commit();
        });
        return marquee;
    }

    private protected override void ApplyOptions()
    {
        (Interaction.MustEnclose, Interaction.AspectRatio) = (MustEnclose, AspectRatio);
        (_rows.Tag, _rows.Template) = (ItemTag, ItemTemplate);
        Interaction.Pan.Kinds = HoldsOnTouch ? PointerKinds.Mouse : PointerKinds.All;
        if (!_selection!.Items.SequenceEqual(Items))
        {
            Interaction.Cancel();
        }

        if (Interaction.Area.Value is null)
        {
            _selection.Reset(Items, Selected);
        }
    }

    // The corner that follows the pointer comes first.
    private static double[] CornersOf(MarqueeInteraction<int> marquee) =>
        marquee.Area.Value is { } box && (Plans.StrokeOf(marquee)?.Legs[0].Follower.Position ?? box.BottomRight) is var free
            ? [free.X, free.Y, (2 * box.Center.X) - free.X, (2 * box.Center.Y) - free.Y]
            : [];

    private void Click(int? index, ModifierKeys keys, PointerKind kind = PointerKind.Mouse)
    {
        if (IsEnabled)
        {
            _selection!.Reset(_selection.Items, _clicks.Click(_selection.Items, _selection.ToSet(), index, keys, kind));
            Commit();
        }
    }

    private void Commit()
    {
        Selected = _selection!.ToSet();
        Watch(() => SelectedChanged.InvokeAsync(Selected));
        StateHasChanged();
    }
}
