using Avalonia.Input;
using Avalonia.Interactivity;
using Avalonia.LogicalTree;
using Avalonia.VisualTree;

namespace Tactus.Avalonia;

/// <summary>
/// Knows what the user of one window cannot reach: whatever a modal sheet covers, a closed sheet's content, and a pager's other
/// pages. Avalonia would give keys to such controls, so this class keeps default buttons, access keys and hot keys from them.
/// </summary>
internal sealed class Reach
{
    /// <summary>Marks a pager's page that is not the current one, and all that is on that page.</summary>
    public static readonly AttachedProperty<bool> IsAsideProperty =
        AvaloniaProperty.RegisterAttached<Reach, Control, bool>("IsAside", inherits: true);

    private static readonly AttachedProperty<Reach?> ReachProperty = AvaloniaProperty.RegisterAttached<Reach, TopLevel, Reach?>("Reach");

    private readonly TopLevel _window;
    private readonly List<Sheet> _modalSheets = [];
    private readonly HotKeyGuard _hotKeys;

    // As class handlers, these run before those that buttons and pages add to the window.
    static Reach()
    {
        InputElement.KeyDownEvent.AddClassHandler<TopLevel>(
            (window, e) => window.GetValue(ReachProperty)?.OnUnusedKey(e), RoutingStrategies.Bubble);
        TopLevel.BackRequestedEvent.AddClassHandler<TopLevel>((window, e) => window.GetValue(ReachProperty)?.OnBack(e));
    }

    private Reach(TopLevel window)
    {
        window.SetValue(ReachProperty, this);
        (_window, _hotKeys) = (window, new HotKeyGuard(window, IsOutOfReach));
    }

    public ModalSheets Modals { get; } = new();

    // A dialog or a popup that lies over the sheet has the keys.
    private Sheet? SheetWithKeys => _modalSheets.Find(sheet => sheet.Interaction == Modals.Top) is { } top
        && (_window.FocusManager?.GetFocusedElement() as Visual)?.LiesOver(top.Area) != true ? top : null;

    public static Reach? Of(Visual visual) =>
        TopLevel.GetTopLevel(visual) is { } window ? window.GetValue(ReachProperty) ?? new Reach(window) : null;

    public bool IsOutOfReach(Control control)
    {
        // An item of a closed menu is where its menu is.
        var shown = control.IsAttachedToVisualTree() ? control
            : control.GetLogicalAncestors().OfType<Control>().FirstOrDefault(each => each.IsAttachedToVisualTree());
        return control.GetValue(IsAsideProperty)
            || control.GetLogicalAncestors().OfType<Sheet>().Any(sheet => !sheet.Interaction.IsOpen.Value)
            || (shown is not null && _modalSheets.Exists(sheet => sheet.Area.Covers(shown)));
    }

    /// <summary>Whether the panel of a modal sheet, and not only its scrim, lies over the middle of a visual.</summary>
    public bool IsBehindPanel(Visual visual) => _modalSheets.Exists(sheet =>
        sheet.Parts is { Panel: var panel } && sheet.Area.Covers(visual) && panel.OwnBox().Contains(visual.BoundsIn(panel).Center));

    public void SetCovers(Sheet sheet, bool covers)
    {
        if (covers != _modalSheets.Contains(sheet))
        {
            _modalSheets.Remove(sheet);
            _modalSheets.AddRange(covers ? [sheet] : []);
            Changed();
        }
    }

    /// <summary>Takes note that something has come into reach or gone out of it.</summary>
    public void Changed() => _hotKeys.Invalidate();

    private void OnBack(RoutedEventArgs e) => e.Handled = SheetWithKeys is not null && Modals.DismissTop();

    private void OnUnusedKey(KeyEventArgs e)
    {
        if (e.Key == Key.Escape && SheetWithKeys is { } sheet)
        {
            e.Handled = sheet.PressEscape();
        }
        else if (e.Key is Key.Enter or Key.Escape && KeyButtons.For(e.Key, _window) is var buttons && buttons.Exists(IsOutOfReach))
        {
            e.Handled = true;
            buttons.Find(button => !IsOutOfReach(button))?.Press();
        }
        else if (e.KeyModifiers.HasFlag(KeyModifiers.Alt))
        {
            AccessKeyGuard.SkipDuringKey(_window, IsOutOfReach);
        }
    }
}
