using System.Collections;
using System.Diagnostics.CodeAnalysis;
using System.Reflection;
using Avalonia.Controls.Primitives;
using Avalonia.Input;
using Avalonia.VisualTree;

namespace Tactus.Avalonia;

/// <summary>A DataGrid. It is a package of its own, which not every app has, so it is known only by the names of its members.</summary>
internal sealed class TableView : SortableView
{
    public const string Package = "Avalonia.Controls.DataGrid";

    private const string GridType = "Avalonia.Controls.DataGrid";

    private ViewedList? _viewed;
    private Panel? _rows;

    public TableView(TemplatedControl grid)
        : base(grid)
    {
        Selection = RowSelection.OfItems(grid, () => (IList)Call("get_SelectedItems")!, Property(grid, "SelectedItem")!);
    }

    public override IList Items =>
        ViewedList.Over(Zone.GetValue(Property(Zone, "CollectionView")!), ref _viewed) ?? (IList)Array.Empty<object>();

    public override RowSelection Selection { get; }

    // Rows that wait to be used again stay in the panel, clipped to nothing.
    public override IEnumerable<(int Index, Control Container)> Containers =>
        from row in Panel?.Children ?? []
        where row is { IsVisible: true, Clip: null or { Bounds.Height: > 0 } }
        let index = Property(row, "Index") is { } property ? (int)row.GetValue(property)! : -1
        where index >= 0
        select (index, row);

    protected override Panel? Panel => Zone.Holds(_rows)
        ? _rows
        : _rows = Zone.GetVisualDescendants().OfType<Panel>().FirstOrDefault(panel => panel.Name == "PART_RowsPresenter");

    public static bool IsTable(Control control)
    {
        var type = control.GetType();
        while (type is { FullName: not GridType })
        {
            type = type.BaseType;
        }

        return type is not null;
    }

    public override int? IndexAt(Vec2 point) => Panel?.Shows(point) == true ? base.IndexAt(point) : null;

    public override (SortableView List, int Index)? FindFocused(Control focused) =>
        focused == Zone && Items.IndexOf(Zone.GetValue(Property(Zone, "SelectedItem")!)) is >= 0 and var index ? (this, index) : null;

    // Its rows take no focus.
    public override void Focus(int index, NavigationMethod method) => Zone.Focus(method);

    public override void Redraw(IReadOnlySet<object?> lists) => _viewed?.CatchUp();

    protected override void ScrollIntoView(int index) => Call("ScrollIntoView", Items[index], null);

    private static AvaloniaProperty? Property(Control owner, string name) => AvaloniaPropertyRegistry.Instance.FindRegistered(owner, name);

    [DynamicDependency("ScrollIntoView", GridType, Package)]
    [DynamicDependency("get_SelectedItems", GridType, Package)]
    [UnconditionalSuppressMessage("Trimming", "IL2035", Justification = "An app without the package has no DataGrid to call this on.")]
    [UnconditionalSuppressMessage("Trimming", "IL2075", Justification = "The members are kept by name.")]
    private object? Call(string method, params object?[] arguments) =>
        Zone.GetType().GetMethod(method)!.Invoke(Zone, BindingFlags.DoNotWrapExceptions, null, arguments, null);
}
