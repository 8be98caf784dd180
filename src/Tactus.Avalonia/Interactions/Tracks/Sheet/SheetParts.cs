using Avalonia.Input;
using Avalonia.VisualTree;

namespace Tactus.Avalonia;

/// <summary>Lays out and shows the parts of a sheet's template.</summary>
internal sealed class SheetParts(Sheet sheet, TrackPanel layout, Control panel, Control? scrim)
{
    // How long the panel is laid out, which is the sheet's extent at its highest detent.
    private double _length;

    public TrackPanel Layout => layout;

    /// <summary>What slides.</summary>
    public Control Panel => panel;

    public Control? Scrim => scrim;

    /// <summary>What is padded to keep the content from a notch and the keyboard.</summary>
    public required Control SafeArea { get; init; }

    private SheetInteraction Interaction => sheet.Interaction;

    private bool IsUpright => sheet.Edge is Edge.Top or Edge.Bottom;

    private bool FitsContent => Interaction.Detents.Contains(Detent.Content);

    public double MeasureContent()
    {
        // Layout passes over a closed sheet, which has to know its size in order to open.
        if (!layout.IsVisible && FitsContent && layout.IsAttachedToVisualTree())
        {
            var room = Interaction.Element.Size;
            panel.Measure(new Size(room.X, room.Y));
        }

        return IsUpright ? panel.DesiredSize.Height : panel.DesiredSize.Width;
    }

    public void Measure(Size available)
    {
        foreach (var child in layout.Children)
        {
            child.Measure(child != panel || FitsContent ? available : Along(available));
        }
    }

    public Rect PlaceOfPanel(Size room)
    {
        // The content may have grown.
        if (FitsContent && Interaction.Length != _length)
        {
            Interaction.Refresh();
        }

        var extent = Interaction.Extent.Value;
        var corner = sheet.Edge switch
        {
            Edge.Left => new Point(extent - _length, 0),
            Edge.Right => new Point(room.Width - extent, 0),
            Edge.Top => new Point(0, extent - _length),
            _ => new Point(0, room.Height - extent),
        };
        return new Rect(corner, Along(room));
    }

    /// <summary>The extent from which a control in the panel shows whole.</summary>
    public double ExtentToShow(Control inner)
    {
        var box = inner.BoundsIn(panel);
        return sheet.Edge switch
        {
            Edge.Left => _length - box.X,
            Edge.Right => box.BottomRight.X,
            Edge.Top => _length - box.Y,
            _ => box.BottomRight.Y,
        };
    }

    public void Show()
    {
        var isOpen = Interaction.IsOpen.Value;
        layout.IsVisible = isOpen || Interaction.IsDragging.Value || Interaction.Extent.Value > 0;
        if (scrim is not null)
        {
            (scrim.IsVisible, scrim.IsHitTestVisible, scrim.Opacity) = (sheet.IsModal, isOpen, Interaction.Openness);
        }

        // Tab goes round within a modal sheet, and from the panel on to the first control in it.
        var keepsTab = sheet.IsModal && isOpen;
        KeyboardNavigation.SetTabNavigation(layout, keepsTab ? KeyboardNavigationMode.Cycle : KeyboardNavigationMode.Continue);
        panel.IsTabStop = !sheet.IsModal;
        if (Interaction.Length is var length && length != _length)
        {
            _length = length;
            layout.InvalidateMeasure();
        }

        layout.InvalidateArrange();
    }

    private Size Along(Size size) => IsUpright ? size.WithHeight(_length) : size.WithWidth(_length);
}
