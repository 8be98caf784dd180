using System.Collections.Specialized;
using Microsoft.AspNetCore.Components.Rendering;
using Microsoft.AspNetCore.Components.Web.Virtualization;
using Tactus.Signals;

namespace Tactus.Blazor;

/// <summary>
/// A list whose items can be reordered, and moved to and from the other zones of the page. Your CSS lays it out, as a column, a
/// row, a grid or a table's body. Space picks up the item that has the focus.
/// </summary>
/// <typeparam name="T">The type of the items.</typeparam>
public sealed class Sortable<T> : DragDropArea<T>
{
    private readonly DisposeBag _itemsLink = new();
    private ItemRows<T> _rows = null!;
    private BrowserList<T> _list = null!;
    private SortableSelection<T> _selection = null!;
    private BrowserElement? _handles;
    private int[] _indexes = [];

    /// <summary>
    /// The items, which a drop changes: a <c>List</c>, or an <c>ObservableCollection</c>, whose changes are shown. An array can
    /// only be reordered, and a list that is read-only needs a <see cref="DragDropArea{T}.DropHandler"/>.
    /// </summary>
    [Parameter, EditorRequired]
    public IList<T> Items { get; set; } = [];

    /// <summary>How an item is shown.</summary>
    [Parameter, EditorRequired]
    public RenderFragment<T>? ItemTemplate { get; set; }

    /// <summary>What tells an item from the others, so that it keeps its element and its drag when it is replaced.</summary>
    [Parameter]
    public Func<T, object>? ItemKey { get; set; }

    /// <summary>
    /// The tag of the element around each item. If the template is one element with this tag, it is that element. By default
    /// <c>tr</c> in a <c>tbody</c>, and otherwise a <c>div</c> of its own.
    /// </summary>
    [Parameter]
    public string? ItemTag { get; set; }

    /// <summary>The height of each item of a column in pixels. With one, only the items in view are rendered.</summary>
    [Parameter]
    public float? ItemSize { get; set; }

    /// <summary>The way that the items run while there are too few to tell. Down by default.</summary>
    [Parameter]
    public Axis Axis { get; set; } = Axis.Y;

    /// <summary>A CSS selector for the part of each item that it is dragged by. A finger drags that with no hold.</summary>
    [Parameter]
    public string? Handle { get; set; }

    /// <summary>Whether an item may be picked up. One that may not has the attribute <c>data-locked</c>.</summary>
    [Parameter]
    public Func<T, bool>? CanDrag { get; set; }

    /// <summary>Makes the copy of an item, which Control or Alt then asks for. By default there is no copying.</summary>
    [Parameter]
    public Func<T, T>? CopyItem { get; set; }

    /// <summary>
    /// Gives an item's children, or null for one that can have none, and so makes this a level of a tree. The template shows the
    /// children of an open item in a <see cref="Sortable{T}"/> of their own.
    /// </summary>
    [Parameter]
    public Func<T, IList<T>?>? ChildrenOf { get; set; }

    /// <summary>Opens a branch of a tree, over which a drag has lingered.</summary>
    [Parameter]
    public Action<T>? Open { get; set; }

    /// <inheritdoc cref="DragDropInteraction.PlacesFreely"/>
    [Parameter]
    public bool PlacesFreely { get; set; }

    /// <summary>
    /// The items that are dragged together, which have the attribute <c>data-selected</c>. With <c>@bind-Selected</c> a click
    /// selects one and Shift a range, and Control, a finger's tap or Enter toggles one. The levels of a tree share one set.
    /// </summary>
    [Parameter]
    public IReadOnlySet<T>? Selected { get; set; }

    /// <summary>The selection that the user has made.</summary>
    [Parameter]
    public EventCallback<IReadOnlySet<T>> SelectedChanged { get; set; }

    private protected override IEnumerable<(string, object?)> OwnAttributes => [("role", IsTable ? null : "list"), ("aria-label", Label)];

    private bool IsTable => Tag is "tbody" or "thead" or "tfoot";

    internal bool IsSelected(int index) => _selection.Contains(index);

    private protected override void BuildContent(RenderTreeBuilder builder)
    {
        builder.AddContent(0, ChildContent);
        if (ItemSize is not { } size)
        {
            builder.AddContent(1, _rows.All(Items));
            return;
        }

        _indexes = _indexes.Length == Items.Count ? _indexes : [.. Enumerable.Range(0, Items.Count)];
        builder.OpenComponent<Virtualize<int>>(2);
        builder.AddComponentParameter(3, nameof(Virtualize<>.Items), _indexes);
        builder.AddComponentParameter(4, nameof(Virtualize<>.ItemSize), size);
        builder.AddComponentParameter(5, nameof(Virtualize<>.SpacerElement), IsTable ? "tr" : "div");
        builder.AddComponentParameter(6, nameof(Virtualize<>.ItemContent), (RenderFragment<int>)(index =>
            index < Items.Count ? _rows.One(index, Items[index]) : _ => { }));
        builder.CloseComponent();
    }

    private protected override DragDropInteraction CreateZone()
    {
        (Browser.Options.HasItems, Browser.FollowsLines) = (true, true);
        _itemsLink.AddTo(Bag);
        _rows = new ItemRows<T>(Browser, IsSelected, AttributesOf);
        _list = new BrowserList<T>(this, _rows, StateHasChanged);
        _selection = new SortableSelection<T>(this, _rows, _list);
        var zone = DragDropInteraction.ForList(Browser, _list);
        Browser.Keys.Subscribe(message =>
        {
            if (message is { Key: InteractionKey.Enter })
            {
                _selection.Click(message.Index, ModifierKeys.Control);
            }
            else if (message.Index is { } index)
            {
                zone.TryPickUp(_list, index);
            }
        });
        return zone;
    }

    private protected override void ApplyOptions()
    {
        base.ApplyOptions();
        (_rows.Tag, _rows.Key, _rows.Template) = (ItemTag ?? (IsTable ? "tr" : null), ItemKey, ItemTemplate);
        Interaction.KeyOf = ItemKey is null ? null : item => item is T typed ? ItemKey(typed) : item;
        Interaction.CanDrag = CanDrag is null ? null : item => CanDrag((T)item!);
        Interaction.CopyItem = CopyItem is null ? null : item => CopyItem((T)item!);
        Interaction.ChildrenOf = ChildrenOf is null ? null : item => item is T typed ? ChildrenOf(typed) as System.Collections.IList : null;
        (Interaction.PlacesFreely, Browser.Options.IsTree) = (PlacesFreely, ChildrenOf is not null);
        ApplyHandle();
        _selection.Apply();
        Interaction.DragsSelection = Selected is not null;
        Browser.Options.Keys = _selection.IsChosenByUser ? [InteractionKey.Space, InteractionKey.Enter] : [InteractionKey.Space];
        _itemsLink.Clear();
        if (_list.Items is INotifyCollectionChanged changing)
        {
            NotifyCollectionChangedEventHandler render = (_, _) => Dispatch(StateHasChanged, later: false);
            changing.CollectionChanged += render;
            _itemsLink.OnClear(() => changing.CollectionChanged -= render);
        }
    }

    private void ApplyHandle()
    {
        if ((_handles ??= Handle is null ? null : AddPart(Handle)) is { } handles)
        {
            Recognizer[] drags = Handle is null ? [] : [Interaction.Pan!, Interaction.Hold!];
            (handles.Options.Part, handles.Options.Borrowed, Browser.Options.Lent) = (Handle, drags, drags);
            Interaction.IsHandleAt = Handle is null ? null : handles.Contains;
        }
    }

    private (string, object?)[] AttributesOf(int index, T item)
    {
        var isLocked = CanDrag?.Invoke(item) == false;
        return
        [
            ("role", IsTable ? null : "listitem"),
            ("aria-roledescription", isLocked ? null : "sortable item"),
            ("aria-label", Describe?.Invoke(item)),
            ("aria-current", IsSelected(index) ? "true" : null),
            ("tabindex", "0"),
            ("data-locked", isLocked),
            ("data-selected", IsSelected(index)),
        ];
    }
}
