using Avalonia.Automation.Peers;
using Avalonia.Controls.Primitives;
using Avalonia.VisualTree;

namespace Tactus.Avalonia;

/// <summary>
/// Shows a sheet's template in the window's overlay layer, as a popup shows its child. The sheet stays the logical parent, so
/// bindings, styles and resources come from the sheet's page.
/// </summary>
internal sealed class SheetOverlay : Control
{
    private readonly Sheet _sheet;
    private readonly OverlayLayer _layer;

    public SheetOverlay(Sheet sheet, OverlayLayer layer, Visual root)
    {
        (_sheet, _layer, Root, ClipToBounds) = (sheet, layer, root, true);
        this[!FlowDirectionProperty] = sheet[!FlowDirectionProperty];
        sheet.Gestures().ShowAs(this);
        layer.Children.Add(this);
        VisualChildren.Add(root);
    }

    /// <summary>The root of the sheet's template.</summary>
    public Visual Root { get; }

    /// <summary>Goes above the dialogs and sheets that the layer has so far.</summary>
    public void Raise() => _layer.Children.Move(_layer.Children.IndexOf(this), _layer.Children.Count - 1);

    /// <summary>Leaves the layer, and lets go of the template.</summary>
    public void Remove()
    {
        VisualChildren.Clear();
        _layer.Children.Remove(this);
        ClearValue(FlowDirectionProperty);
        _sheet.Gestures().ShowAs(_sheet);
    }

    protected override Size MeasureOverride(Size availableSize)
    {
        // The layer gives its children the window's size, or none before its own first layout.
        var room = double.IsFinite(availableSize.Width + availableSize.Height) ? availableSize : this.GetVisualParent()!.Bounds.Size;
        base.MeasureOverride(room);
        return room;
    }

    protected override void OnPropertyChanged(AvaloniaPropertyChangedEventArgs change)
    {
        base.OnPropertyChanged(change);
        if (change.Property == BoundsProperty)
        {
            _sheet.Interaction.Refresh();
        }
    }

    protected override AutomationPeer OnCreateAutomationPeer() => new SheetPeer(this, _sheet);
}
