using System.Collections;
using System.ComponentModel;
using Tactus.Signals;

namespace Tactus;

/// <summary>
/// A zone in a <see cref="DragScope"/>: a sortable list, a source of one item, or a target. A mouse drags at once, and a finger
/// or a pen after a hold, so that lists still scroll.
/// </summary>
public sealed partial class DragDropInteraction : Interaction
{
    private readonly Relay<DragStep> _steps = new();
    private readonly Relay<DropProposal> _draggedAway = new();
    private readonly Variable<bool> _isOver = State(false);

    private DragDropInteraction(GestureElement element, IListView? list, Func<object?>? item)
        : base(element)
    {
        (List, Item, Site, FromRoot) = (list, item, new Site(this, list), element.FromRoot);
        if (list is not null || item is not null)
        {
            Pan = Own(element.Pan(maxPointers: 1, name: "dragItem"), OnDrag);
            Hold = Own(element.LongPress(name: "holdItem"), OnDrag);
            (Pan.Kinds, Hold.Kinds) = (PointerKinds.Mouse, PointerKinds.Touch | PointerKinds.Pen);
            Pan.ShouldReceive = Hold.ShouldReceive = Receives;
            Pan.ShouldBegin = Hold.ShouldBegin = MayLift;

            // A list's scroll viewer lies deeper than the list, and would take a finger from the handle.
            Pan.HoldsBack(other => IsHandleAt is not null && other is NativeRecognizer { Role: NativeRole.Scroll });
        }
    }

    /// <summary>The zones that it can trade with. Until it has a scope it does nothing, and leaving one cancels a drag from here.</summary>
    public DragScope? Scope
    {
        get;
        set
        {
            if (field != value)
            {
                field?.Remove(this);
                (field = value)?.Zones.Add(this);
            }
        }
    }

    /// <summary>The drag by mouse, unless this is a target only. Widen its kinds to drag by touch with no hold.</summary>
    public PanRecognizer? Pan { get; }

    /// <summary>The hold by touch or pen, unless this is a target only.</summary>
    public LongPressRecognizer? Hold { get; }

    /// <summary>Items only move between zones of the same group. Null is a group too.</summary>
    public string? Group { get; set; }

    /// <summary>Whether it takes an item from another zone. A list also refuses what it cannot hold.</summary>
    public Func<object?, bool> Accepts { get; set; } = _ => true;

    /// <summary>Whether an item of a list may be picked up. One that may not is locked, and stays out of a selection's drag.</summary>
    public Func<object?, bool>? CanDrag { get; set; }

    /// <summary>Asked about each place here while items are over it, and again at the drop. It must change nothing.</summary>
    public Func<DropProposal, bool>? CanDrop { get; set; }

    /// <summary>
    /// Carries out each drop here in place of Tactus: by itself, or by <see cref="DropProposal.Apply"/>, or not at all by
    /// <see cref="DropProposal.Refuse"/>. Until its task ends the items wait in their gap, and cannot be picked up. If it fails, an
    /// item that it has lost or doubled is put back. A drop that leaves all items where they are does not call it.
    /// </summary>
    public Func<DropProposal, Task>? DropHandler { get; set; }

    /// <summary>Makes the copy of an item from here, which Control or Alt then asks for. Null, the default, allows none.</summary>
    public Func<object?, object?>? CopyItem { get; set; }

    /// <summary>Whether a selected item takes the rest of the selection along. False by default.</summary>
    public bool DragsSelection { get; set; }

    /// <summary>
    /// Gives the list of an item's children, or null for one that can have none. Setting it makes this a tree: items go before,
    /// after and into others, an indicator shows which, and a branch opens after 700 ms under the pointer.
    /// </summary>
    public Func<object?, IList?>? ChildrenOf { get; set; }

    /// <summary>
    /// Whether items lie where the application puts them, as on a canvas. Then none makes room, a new one goes last, and
    /// <see cref="DropProposal.Bounds"/> says where it was dropped. False by default.
    /// </summary>
    public bool PlacesFreely { get; set; }

    /// <summary>What tells an item from others when it, or its whole list, is replaced. By default the item itself.</summary>
    public Func<object?, object?>? KeyOf { get; set; }

    /// <summary>For a host: whether a point in the root's space is on a handle. With one, a finger drags it with no hold.</summary>
    public Func<Vec2, bool>? IsHandleAt
    {
        get;
        set
        {
            if (value is null != field is null)
            {
                Pan?.Kinds = value is null ? PointerKinds.Mouse : PointerKinds.All;
            }

            field = value;
        }
    }

    /// <summary>For a host: whether something else lies over the zone at a point in the root's space. Nothing does by default.</summary>
    public Func<Vec2, bool> IsCoveredAt { get; set; } = _ => false;

    /// <summary>For a host: converts from the root's space to that of a drop's position. By default that is the element's own.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public Func<Vec2, Vec2> FromRoot { get; set; }

    /// <summary>What a screen reader calls the zone. By default, the element's name.</summary>
    public string Label { get => field ?? Element.Name ?? "the list"; set; }

    /// <summary>What a screen reader calls an item from here.</summary>
    public Func<object?, string> Describe { get; set; } = item => $"{item}";

    /// <summary>What scrolls when an item nears its edge here, the innermost first.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public Func<IReadOnlyList<IScroller>> Scrollers { get; set; } = () => [];

    /// <summary>Whether an item would land here if it were dropped now.</summary>
    public ReadOnlyVariable<bool> IsOver => _isOver;

    /// <summary>Every step that happens here.</summary>
    public Signal<DragStep> Steps => _steps;

    /// <summary>Each item that comes over it. Exactly one of <see cref="Left"/> and <see cref="Dropped"/> follows.</summary>
    public Signal<DragStep> Entered => _steps.Where(step => step.Kind == DragStepKind.Entered);

    /// <inheritdoc cref="DragStepKind.Left"/>
    public Signal<DragStep> Left => _steps.Where(step => step.Kind == DragStepKind.Left);

    /// <inheritdoc cref="DragStepKind.Dropped"/>
    public Signal<DragStep> Dropped => _steps.Where(step => step.Kind == DragStepKind.Dropped);

    /// <summary>Each drop of items from here that another zone has taken, just after that one's <see cref="Dropped"/>.</summary>
    public Signal<DropProposal> DraggedAway => _draggedAway;

    internal IListView? List { get; }

    internal Site Site { get; }

    internal string Unsortable =>
        $"The items of {Label} are sorted or grouped, so they have no order to change. Turn that off, or give it a DropHandler.";

    internal string Unchangeable =>
        $"The items of {Label} cannot be changed. Give it an ObservableCollection, or a DropHandler that changes the data behind them.";

    internal Func<object?>? Item { get; }

    /// <summary>A list whose items can be reordered, and moved to and from other lists.</summary>
    public static DragDropInteraction ForList(GestureElement element, IListView list) =>
        new(element, list ?? throw new ArgumentNullException(nameof(list)), null);

    /// <summary>An element that hands out an item, like a palette: a list that it is dropped on gains it, and nothing loses it.</summary>
    public static DragDropInteraction ForSource(GestureElement element, Func<object?> item) =>
        new(element, null, item ?? throw new ArgumentNullException(nameof(item)));

    /// <summary>An element that items can be dropped on. That changes no list: act on <see cref="Dropped"/>.</summary>
    public static DragDropInteraction ForTarget(GestureElement element) => new(element, null, null);

    /// <summary>
    /// Picks up an item for the keyboard, to go on with <see cref="DragScope.PressKey"/>. Returns false if none can be now.
    /// </summary>
    /// <param name="index">The item, in a list.</param>
    /// <exception cref="InvalidOperationException">The list cannot be changed.</exception>
    public bool PickUp(int? index = null) => PickUp(Site, index);

    /// <summary>For a host: picks up an item of the list or of a branch as a key asks, with a warning in place of an exception.</summary>
    /// <param name="list">The zone's list, or a branch of it.</param>
    /// <param name="index">The item there.</param>
    public bool TryPickUp(IListView list, int index) =>
        IsEnabled && Site.WithBranches().FirstOrDefault(site => site.List == list) is { } site && !Warns(site) && PickUp(site, index);

    /// <inheritdoc/>
    public override void Cancel()
    {
        Scope?.Withdraw(this);
        base.Cancel();
    }

    internal object? Key(object? item) => KeyOf is null ? item : KeyOf(item);

    /// <summary>The index of the item with a key that is nearest to where it is expected.</summary>
    internal int? Find(IList list, object? key, int near) =>
        ListSearch.Nearest(list.Count, near, (Zone: this, list, key), static (it, i) => Equals(it.Zone.Key(it.list[i]), it.key));

    internal void ShowOver(bool isOver) => _isOver.Value = isOver;

    internal void Report(DragStep step) => _steps.Emit(step);

    internal void ReportDraggedAway(DropProposal drop) => _draggedAway.Emit(drop);

    private protected override void Abort() => Scope = null;
}
