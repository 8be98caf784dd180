using System.Collections;
using Avalonia.Controls.Primitives;

namespace Tactus.Avalonia;

/// <summary>Lets the items of an <see cref="ItemsControl"/>, or the rows of a <c>DataGrid</c>, be dragged.</summary>
public sealed class Sortable : DragDropBehavior
{
    /// <summary>Defines <see cref="Handle"/>.</summary>
    public static readonly StyledProperty<string?> HandleProperty =
        AvaloniaProperty.Register<Sortable, string?>(nameof(Handle));

    /// <summary>Defines <see cref="DragsSelection"/>.</summary>
    public static readonly StyledProperty<bool> DragsSelectionProperty =
        AvaloniaProperty.Register<Sortable, bool>(nameof(DragsSelection));

    /// <summary>Defines <see cref="PlacesFreely"/>.</summary>
    public static readonly StyledProperty<bool> PlacesFreelyProperty =
        AvaloniaProperty.Register<Sortable, bool>(nameof(PlacesFreely));

    /// <summary>Defines <see cref="IsTree"/>.</summary>
    public static readonly StyledProperty<bool> IsTreeProperty =
        AvaloniaProperty.Register<Sortable, bool>(nameof(IsTree));

    /// <summary>Defines <see cref="ChildrenOf"/>.</summary>
    public static readonly StyledProperty<Func<object?, IList?>?> ChildrenOfProperty =
        AvaloniaProperty.Register<Sortable, Func<object?, IList?>?>(nameof(ChildrenOf));

    /// <summary>Defines <see cref="CanDrag"/>.</summary>
    public static readonly StyledProperty<Func<object?, bool>?> CanDragProperty =
        AvaloniaProperty.Register<Sortable, Func<object?, bool>?>(nameof(CanDrag));

    /// <summary>Defines <see cref="CopyItem"/>.</summary>
    public static readonly StyledProperty<Func<object?, object?>?> CopyItemProperty =
        AvaloniaProperty.Register<Sortable, Func<object?, object?>?>(nameof(CopyItem));

    /// <summary>Defines <see cref="KeyOf"/>.</summary>
    public static readonly StyledProperty<Func<object?, object?>?> KeyOfProperty =
        AvaloniaProperty.Register<Sortable, Func<object?, object?>?>(nameof(KeyOf));

    /// <summary>The name, or a class, of the part of an item that it is grabbed by, if not all of it.</summary>
    public string? Handle { get => GetValue(HandleProperty); set => SetValue(HandleProperty, value); }

    /// <inheritdoc cref="DragDropInteraction.DragsSelection"/>
    public bool DragsSelection { get => GetValue(DragsSelectionProperty); set => SetValue(DragsSelectionProperty, value); }

    /// <inheritdoc cref="DragDropInteraction.PlacesFreely"/>
    public bool PlacesFreely { get => GetValue(PlacesFreelyProperty); set => SetValue(PlacesFreelyProperty, value); }

    /// <summary>Whether a <see cref="TreeView"/> is sorted at every level: see <see cref="GestureExtensions.SortableTree"/>.</summary>
    public bool IsTree { get => GetValue(IsTreeProperty); set => SetValue(IsTreeProperty, value); }

    /// <inheritdoc cref="DragDropInteraction.ChildrenOf"/>
    public Func<object?, IList?>? ChildrenOf { get => GetValue(ChildrenOfProperty); set => SetValue(ChildrenOfProperty, value); }

    /// <inheritdoc cref="DragDropInteraction.CanDrag"/>
    public Func<object?, bool>? CanDrag { get => GetValue(CanDragProperty); set => SetValue(CanDragProperty, value); }

    /// <inheritdoc cref="DragDropInteraction.CopyItem"/>
    public Func<object?, object?>? CopyItem { get => GetValue(CopyItemProperty); set => SetValue(CopyItemProperty, value); }

    /// <inheritdoc cref="DragDropInteraction.KeyOf"/>
    public Func<object?, object?>? KeyOf { get => GetValue(KeyOfProperty); set => SetValue(KeyOfProperty, value); }

    private protected override DragDropInteraction CreateZone(Control control) => control is ItemsControl || TableView.IsTable(control)
        ? ((TemplatedControl)control).Sortable()
        : throw new InvalidOperationException(GestureExtensions.NotSortable(control));

    private protected override void ApplyOptions()
    {
        base.ApplyOptions();
        var zone = HasSet(HandleProperty) ? Interaction!.WithHandle(Handle) : Interaction!;
        zone.DragsSelection = HasSet(DragsSelectionProperty) ? DragsSelection : zone.DragsSelection;
        zone.PlacesFreely = HasSet(PlacesFreelyProperty) ? PlacesFreely : zone.PlacesFreely;
        zone.CanDrag = HasSet(CanDragProperty) ? CanDrag : zone.CanDrag;
        zone.CopyItem = HasSet(CopyItemProperty) ? CopyItem : zone.CopyItem;
        zone.KeyOf = HasSet(KeyOfProperty) ? KeyOf : zone.KeyOf;
        zone.ChildrenOf = HasSet(ChildrenOfProperty, IsTreeProperty) ? ChildrenOf ?? ChildrenOfTree() : zone.ChildrenOf;
    }

    private Func<object?, IList?>? ChildrenOfTree() => (IsTree, Control) switch
    {
        (false, _) => null,
        (_, TreeView tree) => tree.ChildrenShownFor,
        _ => throw new InvalidOperationException($"IsTree is for a TreeView, and this is a {Control!.GetType().Name}. Set ChildrenOf."),
    };
}
