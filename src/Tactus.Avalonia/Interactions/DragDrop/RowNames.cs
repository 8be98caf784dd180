using Avalonia.Automation;
using Avalonia.Automation.Peers;
using Avalonia.Controls.Presenters;
using Avalonia.Input;
using Avalonia.VisualTree;
using Tactus.Signals;

namespace Tactus.Avalonia;

/// <summary>
/// Makes the items of a plain <see cref="ItemsControl"/> known to the keyboard and to screen readers, as a ListBox's are.
/// </summary>
internal static class RowNames
{
    private static readonly AttachedProperty<string?> GivenNameProperty =
        AvaloniaProperty.RegisterAttached<Control, string?>("GivenName", typeof(RowNames));

    public static void Give(ItemsControl list, DragDropInteraction zone)
    {
        list.GetRealizedContainers().ToList().ForEach(Prepare);
        Signal.FromEvent<ContainerPreparedEventArgs>(
            handler => list.ContainerPrepared += handler, handler => list.ContainerPrepared -= handler)
            .Subscribe(e => Prepare(e.Container)).AddTo(zone.Bag);

        // By now its template has been filled in, and the item may have been edited.
        list.On(InputElement.GotFocusEvent).Subscribe(e => Prepare(e.Source as Control)).AddTo(zone.Bag);

        void Prepare(Control? container)
        {
            if (container is ContentPresenter row && list.IndexFromContainer(row) >= 0)
            {
                row.SetCurrentValue(InputElement.FocusableProperty, true);
                Introduce(row, HasWords(row.Content) || row.IsFocused ? zone.Describe(row.Content) : TextIn(row),
                    AutomationControlType.ListItem);
            }
        }
    }

    /// <summary>Gives a control a name and a role, unless the application has.</summary>
    public static void Introduce(Control control, string name, AutomationControlType role)
    {
        if (AutomationProperties.GetName(control) == control.GetValue(GivenNameProperty))
        {
            control.SetValue(GivenNameProperty, name);
            control.SetCurrentValue(AutomationProperties.NameProperty, name);
        }

        if (!control.IsSet(AutomationProperties.ControlTypeOverrideProperty)
            && !control.IsSet(AutomationProperties.AccessibilityViewProperty))
        {
            control.SetCurrentValue(AutomationProperties.ControlTypeOverrideProperty, role);
            control.SetCurrentValue(AutomationProperties.AccessibilityViewProperty, AccessibilityView.Content);
        }
    }

    /// <summary>An item's own words, or if those are only the name of its type, the first that its row shows.</summary>
    public static string Describe(object? item, Control zone) => HasWords(item)
        ? $"{item}"
        : TextIn(zone.GetSelfAndVisualDescendants().FirstOrDefault(row => row == item || row.DataContext == item));

    private static bool HasWords(object? item) => item?.ToString() != item?.GetType().ToString();

    private static string TextIn(Visual? row) => row?.GetSelfAndVisualDescendants().OfType<TextBlock>()
        .Select(block => block.Text).FirstOrDefault(text => !string.IsNullOrWhiteSpace(text)) ?? "Item";
}
