using Avalonia.Controls.Presenters;
using Avalonia.Controls.Primitives;
using Avalonia.Media;
using Avalonia.Media.Imaging;
using Avalonia.VisualTree;

namespace Tactus.Avalonia;

/// <summary>A picture of a control as it shows in its window, since a list may give the container to another item in mid-drag.</summary>
internal static class Photograph
{
    private const double LongestSidePx = 4096;

    /// <summary>
    /// Takes what of a control lies in a box of the root's space. The picture has a pixel for each of the display's, but claims 96
    /// to the inch: an <see cref="Image"/> crops any other.
    /// </summary>
    public static RenderTargetBitmap Take(Control control, Box box, TopLevel topLevel)
    {
        // The press may have restyled it in this same frame, and text that awaits layout is drawn without its alignment.
        control.UpdateLayout();
        var toRoot = control.TransformToVisual(topLevel) ?? Matrix.Identity;
        var zoom = Math.Sqrt(Math.Abs(toRoot.GetDeterminant()));
        var density = Math.Min(topLevel.RenderScaling, LongestSidePx / Math.Max(1, Math.Max(box.Width, box.Height)));
        var part = topLevel.Convert(box, control);
        var shot = new Size(Math.Min(control.Bounds.Width, part.BottomRight.X), Math.Min(control.Bounds.Height, part.BottomRight.Y));
        using var flat = new RenderTargetBitmap(PixelsOf(shot, density * zoom), new Vector(96, 96) * density * zoom);
        Render(control, flat);

        // A control's own transforms are in its rendering already.
        var placed = Matrix.CreateTranslation(
            control.Bounds.Position) * (control.GetVisualParent()?.TransformToVisual(topLevel) ?? Matrix.Identity);
        var picture = new RenderTargetBitmap(PixelsOf(new Size(box.Width, box.Height), density));
        using var context = picture.CreateDrawingContext();
        foreach (var background in BackgroundsBehind(control))
        {
            var corner = ((TemplatedControl)control).CornerRadius.TopLeft * zoom * density;
            context.FillRectangle(background, new Rect(picture.Size), (float)corner);
        }

        using (context.PushTransform(placed * Matrix.CreateTranslation(-box.X, -box.Y) * Matrix.CreateScale(density, density)))
        {
            context.DrawImage(flat, new Rect(flat.PixelSize.ToSize(1)), new Rect(flat.PixelSize.ToSize(density * zoom)));
        }

        return picture;
    }

    // Text that is smoothed by the display's subpixels smears on a transparent ground.
    private static void Render(Control control, RenderTargetBitmap bitmap)
    {
        var mode = TextOptions.GetTextRenderingMode(control);
        TextOptions.SetTextRenderingMode(control, TextRenderingMode.Antialias);
        try
        {
            bitmap.Render(control);
        }
        finally
        {
            TextOptions.SetTextRenderingMode(control, mode);
        }
    }

    private static PixelSize PixelsOf(Size size, double density) =>
        new(Math.Max(1, (int)Math.Ceiling(size.Width * density)), Math.Max(1, (int)Math.Ceiling(size.Height * density)));

    // A stock row is mostly see-through, and its words alone could not be read over other rows. A card brings its own shape.
    private static IEnumerable<IBrush> BackgroundsBehind(Control control) => control is not TemplatedControl or UserControl ? [] :
        control.GetVisualAncestors().Reverse()
            .Select(visual => visual switch
            {
                Border border => border.Background,
                Panel panel => panel.Background,
                ContentPresenter presenter => presenter.Background,
                _ => null,
            })
            .OfType<IBrush>();
}
