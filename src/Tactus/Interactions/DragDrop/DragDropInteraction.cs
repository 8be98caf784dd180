using Tactus.Signals;

namespace Tactus;

/// <summary>
/// A zone in a <see cref="DragScope"/>: a sortable list, a source of one item, or a target. A mouse drags at once, and a finger
/// or a pen after a hold, so that lists still scroll.
/// </summary>
public sealed class DragDropInteraction : Interaction
{
    private readonly Relay<DragStep> _steps = new();
    private readonly Variable<bool> _isOver = State(false);

    private DragDropInteraction(GestureElement element, IListView? list, Func<object?>? item)
        : base(element)
    {
        (List, Item) = (list, item);
        if (list is not null || item is not null)
        {
            Pan = Own(element.Pan(maxPointers: 1, name: "dragItem"), OnDrag);
            Hold = Own(element.LongPress(name: "holdItem"), OnDrag);
            (Pan.Kinds, Hold.Kinds) = (PointerKinds.Mouse, PointerKinds.Touch | PointerKinds.Pen);
            Pan.ShouldReceive = Hold.ShouldReceive = press => list is null || list.IndexAt(press.Position) is not null;
            Pan.ShouldBegin = Hold.ShouldBegin = _ => Scope is { IsDragging: false };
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
                (field = value)?.Add(this);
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

    /// <summary>What a screen reader calls the zone. By default, the element's name.</summary>
    public string Label { get => field ?? Element.Name ?? "the list"; set; }

    /// <summary>What a screen reader calls an item from here.</summary>
    public Func<object?, string> Describe { get; set; } = item => $"{item}";

    /// <summary>What scrolls when an item nears its edge here, the innermost first.</summary>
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

    internal IListView? List { get; }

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
    public bool PickUp(int? index = null) => IsEnabled && Pan is not null && Scope?.Start(this, index, null) == true;

    /// <inheritdoc/>
    public override void Cancel()
    {
        Scope?.Withdraw(this);
        base.Cancel();
    }

    internal bool Takes(DragDropInteraction source, object? item) => IsEnabled && Item is null
        && (source == this || (Group == source.Group && (List is null || Lists.CanHold(List.Items, item)) && Accepts(item)));

    internal void Report(DragStep step)
    {
        _isOver.Value = step.Kind is DragStepKind.Entered or DragStepKind.Moved;
        _steps.Emit(step);
    }

    private protected override void Abort() => Scope = null;

    private void OnDrag(GestureEvent e)
    {
        if (e.State == GestureState.Began && Scope?.Start(this, List?.IndexAt(e.StartPosition), e) != true)
        {
            e.Recognizer.Cancel();
        }

        Scope?.Follow(e);
    }
}
