using System.Collections;
using System.Collections.Specialized;
using Microsoft.AspNetCore.Components.Rendering;
using Tactus.Signals;

namespace Tactus.Blazor;

/// <summary>
/// A list, in a row or a column, whose items can be reordered, and moved to and from the other zones of the page.
/// Space picks up the item that has the focus.
/// </summary>
/// <typeparam name="T">The type of the items.</typeparam>
public sealed class Sortable<T> : DragDropArea<T>
{
    private readonly DisposeBag _itemsLink = new();

    /// <summary>The items, which a drop changes: a <c>List</c>, or an <c>ObservableCollection</c>, whose changes are shown.</summary>
    [Parameter, EditorRequired]
    public IList<T> Items { get; set; } = [];

    /// <summary>How an item is shown.</summary>
    [Parameter, EditorRequired]
    public RenderFragment<T>? ItemTemplate { get; set; }

    /// <summary>
    /// The tag of the element around each item. If the template is one element with this tag, it is that element. By default
    /// <c>tr</c> in a <c>tbody</c>, and otherwise a <c>div</c> of its own.
    /// </summary>
    [Parameter]
    public string? ItemTag { get; set; }

    /// <summary>The way that the items run, which your CSS decides. Down by default.</summary>
    [Parameter]
    public Axis Axis { get; set; } = Axis.Y;

    private protected override IEnumerable<(string, object?)> OwnAttributes => [("role", "list"), ("aria-label", Label)];

    private IList List =>
        Items as IList ?? throw new InvalidOperationException($"A {Items.GetType().Name} is no IList. Give Items a List.");

    private protected override void BuildContent(RenderTreeBuilder builder)
    {
        builder.AddContent(0, ChildContent);
        builder.AddContent(1, new ItemRows<T>(ItemTag ?? (Tag == "tbody" ? "tr" : null), null, ItemTemplate, _ =>
            [new("role", "listitem"), new("aria-roledescription", "sortable item"), new("tabindex", "0")]).All(Items));
    }

    private protected override DragDropInteraction CreateZone()
    {
        (Browser.Options.HasItems, Browser.FollowsLines) = (true, true);
        _itemsLink.AddTo(Bag);

        // A plain list does not say that a drop has changed it.
        Host.Drags.Steps.Where(step => step.Kind == DragStepKind.Dropped && (step.Source == Interaction || step.Zone == Interaction))
            .Subscribe(_ => StateHasChanged())
            .AddTo(Bag);
        return DragDropInteraction.ForList(Browser, new BrowserList(Browser, () => List, () => Axis, StateHasChanged));
    }

    private protected override void ApplyOptions()
    {
        base.ApplyOptions();
        _itemsLink.Clear();
        if (List is INotifyCollectionChanged changing)
        {
            NotifyCollectionChangedEventHandler render = (_, _) => Dispatch(StateHasChanged, later: false);
            changing.CollectionChanged += render;
            _itemsLink.OnClear(() => changing.CollectionChanged -= render);
        }
    }
}
