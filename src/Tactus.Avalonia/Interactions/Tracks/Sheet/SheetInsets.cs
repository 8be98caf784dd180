using Avalonia.Controls.Platform;
using Avalonia.Controls.Primitives;
using Avalonia.Data;
using Tactus.Signals;

namespace Tactus.Avalonia;

/// <summary>
/// Fits a sheet to a phone's screen: the sheet reaches the screen's edges, and its panel is padded so that the content stays within
/// the safe area and above the on-screen keyboard.
/// </summary>
internal sealed class SheetInsets(Sheet sheet)
{
    private const double NearPx = 1;

    private (Control? Panel, Thickness Inset, IDisposable? Override) _padded;

    /// <summary>How far the sheet reaches beyond the place that its parent gives it.</summary>
    public Thickness Bleed { get; private set; }

    /// <summary>How much of the sheet's lower end the keyboard hides.</summary>
    public double Keyboard { get; private set; }

    /// <summary>Follows the keyboard and the safe area until the bag is cleared.</summary>
    /// <param name="bag">Ends the following.</param>
    /// <param name="keyboardRose">Called when the keyboard hides more of the sheet than before.</param>
    public void Follow(DisposeBag bag, Action keyboardRose)
    {
        var top = TopLevel.GetTopLevel(sheet);
        var (pane, insets) = (top?.InputPane, top?.InsetsManager);
        sheet.OnLayout(Update).AddTo(bag);
        pane?.StateChanged += OnChange;
        insets?.SafeAreaChanged += OnChange;
        bag.OnClear(() =>
        {
            pane?.StateChanged -= OnChange;
            insets?.SafeAreaChanged -= OnChange;
        });

        void OnChange(object? sender, EventArgs e) => Update();

        void Update()
        {
            var before = Keyboard;
            Fit(top);
            if (Keyboard > before)
            {
                keyboardRose();
            }
        }
    }

    // Avalonia keeps an app within the safe area by padding the top level's content, unless the app has set that padding itself.
    private static Thickness PaddingOf(TopLevel top) =>
        top.Content is Control content && TopLevel.GetAutoSafeAreaPadding(content)
            ? content.GetValue(TemplatedControl.PaddingProperty)
            : default;

    private static Thickness Each(Thickness one, Thickness other, Func<double, double, double> join) =>
        new(join(one.Left, other.Left), join(one.Top, other.Top), join(one.Right, other.Right), join(one.Bottom, other.Bottom));

    private void Fit(TopLevel? top)
    {
        if (top is null || sheet.Parts is not { SafeArea: var panel } || sheet.Area is not { Bounds.Width: > 0 } area)
        {
            return;
        }

        // How far each side of the sheet's area lies outside a part of the screen.
        Thickness Outside(Thickness margins)
        {
            var inner = top.Convert(new Rect(top.Bounds.Size).Deflate(margins).ToBox(), area).ToRect();
            return new(inner.Left, inner.Top, area.Bounds.Width - inner.Right, area.Bounds.Height - inner.Bottom);
        }

        var (padding, edge) = (area == sheet ? PaddingOf(top) : default, Outside(default));
        var padded = Outside(padding);
        var bleed = Each(padded - Bleed, padded - edge, static (gap, width) => Math.Abs(gap) < NearPx ? width : 0);
        if (Each(bleed, Bleed, static (one, other) => Math.Abs(one - other) < NearPx ? 0 : 1) != default)
        {
            Bleed = bleed;
            sheet.InvalidateMeasure();
            return;
        }

        var hidden = top.InputPane is { State: InputPaneState.Open, OccludedRect: { Height: > 0 } keys } ? top.Bounds.Height - keys.Top : 0;
        Keyboard = hidden > 0 ? Math.Max(0, Outside(new(0, 0, 0, hidden)).Bottom) : 0;
        var unsafePart = top.InsetsManager is { SafeAreaPadding: var safe }
            ? Each(Outside(safe), safe, static (outside, width) => width > 0 ? Math.Max(0, outside) : 0)
            : default;
        Pad(panel, WithinPanel(Each(Each(unsafePart, Bleed, Math.Max), new(0, 0, 0, Keyboard), Math.Max), area.Bounds.Size));
    }

    // The panel lies along three sides of the area, and comes near the fourth only if it is long enough.
    private Thickness WithinPanel(Thickness inset, Size room)
    {
        double Far(double width, double side) => sheet.Interaction.Length > side - width ? width : 0;
        return sheet.Edge switch
        {
            Edge.Left => new(inset.Left, inset.Top, Far(inset.Right, room.Width), inset.Bottom),
            Edge.Right => new(Far(inset.Left, room.Width), inset.Top, inset.Right, inset.Bottom),
            Edge.Top => new(inset.Left, inset.Top, inset.Right, Far(inset.Bottom, room.Height)),
            _ => new(inset.Left, Far(inset.Top, room.Height), inset.Right, inset.Bottom),
        };
    }

    private void Pad(Control panel, Thickness inset)
    {
        if ((panel, inset) != (_padded.Panel, _padded.Inset))
        {
            _padded.Override?.Dispose();
            var padding = panel.GetValue(Decorator.PaddingProperty) + inset;
            var applied = inset == default ? null : panel.SetValue(Decorator.PaddingProperty, padding, BindingPriority.Animation);
            _padded = (panel, inset, applied);
        }
    }
}
