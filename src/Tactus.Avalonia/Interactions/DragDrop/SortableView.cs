using System.Collections;
using Avalonia.Input;

namespace Tactus.Avalonia;

/// <summary>A control's rows, as drag and drop sees them. Containers come and go, so all goes by index.</summary>
/// <param name="zone">The control of the zone, in whose space the slots are.</param>
internal abstract class SortableView(Control zone) : IListView, IDisposable
{
    private readonly Dictionary<Control, Displacement> _displaced = [];
    private ListArrangement _arrangement;
    private DropIndicator? _indicator;

    public abstract IList Items { get; }

    public virtual Axis Axis => Axis.Y;

    public bool IsSorted => Items is ViewedList { IsSorted: true };

    public IEnumerable<(int Index, Box Bounds)> Slots => Containers.Select(row => (row.Index, SlotOf(row.Container)));

    public IEnumerable<int> Selected => Selection.IndexesIn(Items);

    /// <summary>The selection of the whole control, which for a branch is its tree's.</summary>
    public abstract RowSelection Selection { get; }

    public Control Zone => zone;

    /// <summary>The containers that show now.</summary>
    public abstract IEnumerable<(int Index, Control Container)> Containers { get; }

    /// <summary>What the containers are in.</summary>
    protected abstract Panel? Panel { get; }

    public Control? ContainerAt(int index) => Containers.FirstOrDefault(row => row.Index == index).Container;

    public virtual int? IndexAt(Vec2 point) => Containers.Where(row => row.Container.IsEffectivelyEnabled && row.Container.Shows(point))
        .OrderBy(row => (row.Container.ZIndex, row.Index)).Select(int? (row) => row.Index).LastOrDefault();

    public int? IndexHolding(GestureElement element) => IndexHolding((element as ControlElement)?.Control);

    public int? IndexHolding(Visual? part) =>
        Containers.Where(row => row.Container.Holds(part)).Select(int? (row) => row.Index).FirstOrDefault();

    public virtual Box? RowOf(int index) => null;

    public virtual IListView? BranchAt(int index) => null;

    public virtual void Open(int index)
    {
    }

    public void Show(ListArrangement arrangement)
    {
        _arrangement = arrangement;
        var rows = Containers.ToList();
        _displaced.Keys.Except(rows.Select(row => row.Container)).ToList().ForEach(Restore);
        rows.ForEach(row => Displace(row.Container, row.Index, arrangement.Animates));
        if (arrangement.Indicator is { } box)
        {
            (_indicator ??= new DropIndicator()).Show(zone, box);
        }
        else
        {
            _indicator?.Hide();
        }
    }

    public void Reveal(int index, bool focus)
    {
        zone.UpdateLayout();
        ScrollIntoView(index);
        zone.UpdateLayout();
        if (focus)
        {
            Focus(index, NavigationMethod.Directional);
        }
    }

    public IDisposable BeginChange(DropProposal drop) => new ListChange(this, drop);

    /// <summary>Has the control show what lists hold which have changed and not said so.</summary>
    public abstract void Redraw(IReadOnlySet<object?> lists);

    public virtual void Focus(int index, NavigationMethod method) => ContainerAt(index)?.Focus(method);

    /// <summary>The list and index that Space means while a control has the focus, if any.</summary>
    public abstract (SortableView List, int Index)? FindFocused(Control focused);

    public virtual void Dispose() => Show(new ListArrangement(null, Animates: false));

    protected abstract void ScrollIntoView(int index);

    protected Box SlotOf(Control container) => Panel.Convert(container.Bounds.ToBox(), zone);

    protected void Displace(Control container, int index, bool animate)
    {
        var offset = _arrangement.OffsetOf(index);
        var opacity = index == _arrangement.Hidden ? 0 : _arrangement.Faded.Contains(index) ? Displacement.Faint : (double?)null;
        if (offset == Vec2.Zero && opacity is null && (!animate || !_displaced.ContainsKey(container)))
        {
            Restore(container);
            return;
        }

        // The panel may be scaled or mirrored within the control.
        var inPanel = Panel.FromRoot(zone.ToRoot(offset)) - Panel.FromRoot(zone.ToRoot(Vec2.Zero));
        var displaced = _displaced.GetValueOrDefault(container) ?? (_displaced[container] = new Displacement(container));
        displaced.Show(inPanel, opacity, animate);
    }

    protected void Restore(Control container)
    {
        if (_displaced.Remove(container, out var displaced))
        {
            displaced.Dispose();
        }
    }
}
