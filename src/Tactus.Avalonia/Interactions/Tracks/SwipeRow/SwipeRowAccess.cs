using Avalonia.Automation;
using Avalonia.Data;
using Avalonia.Input;
using Avalonia.VisualTree;
using Tactus.Signals;

namespace Tactus.Avalonia;

/// <summary>The ways to a row's actions that take no swipe: the arrow keys, and a context menu.</summary>
internal static class SwipeRowAccess
{
    public static void Provide(SwipeRow row)
    {
        // Focusing an action must not scroll the list, which would close the row.
        row.On(Control.RequestBringIntoViewEvent).Where(e => e.TargetObject is SwipeAction).Subscribe(e => e.Handled = true);
        GestureExtensions.While(row.Interaction, row.Gestures().Presence, bag =>
        {
            // In a list it is the item's container that has the focus.
            var home = row.Container() is { Focusable: true } container ? container : row;
            row.SetCurrentValue(InputElement.FocusableProperty, home == row);

            // With this set a list selects at a mouse's release, as it does for a finger, so a swipe selects nothing.
            row.Container()?.SetValue(InputElement.IsHoldWithMouseEnabledProperty, true, BindingPriority.Template)?.AddTo(bag);
            home.On(InputElement.KeyDownEvent).Subscribe(e => Keys.Offer(e, key =>
                KeyMap.Takes(row.Interaction, key, isFromContent: e.Source != home && !IsOwnAction(row, e.Source)) && Press(row, key)))
                .AddTo(bag);
            home.On(InputElement.ContextRequestedEvent).Subscribe(e => ShowMenu(row, e)).AddTo(bag);
            row.Interaction.OpenSide.Where(side => side == SwipeSide.None && ActionsOf(row).Any(action => action.IsFocused))
                .Subscribe(_ => home.Focus(NavigationMethod.Directional)).AddTo(bag);
        });
    }

    private static IEnumerable<SwipeAction> ActionsOf(SwipeRow row) =>
        row.StartActions.Concat(row.EndActions).Where(action => action.IsVisible);

    private static bool IsOwnAction(SwipeRow row, object? source) => source is SwipeAction action && ActionsOf(row).Contains(action);

    // The arrow that opened it goes on through the actions.
    private static bool Press(SwipeRow row, InteractionKey key)
    {
        var hasChanged = row.Interaction.PressKey(key);
        if (row.OpenSide == SwipeSide.None || key is not (InteractionKey.Left or InteractionKey.Right))
        {
            return hasChanged;
        }

        var actions = row.StripOn(row.OpenSide).Actions.Where(action => action is { IsVisible: true, IsEffectivelyEnabled: true }).ToList();
        actions.ElementAtOrDefault((actions.FindIndex(action => action.IsFocused) + 1) % Math.Max(1, actions.Count))
            ?.Focus(NavigationMethod.Directional);
        return true;
    }

    // A finger's hold asks for a menu, but may be meant to pick the row up.
    private static bool IsHeldForGesture(object? source) => NativeControls.Path(source as Visual).SelectMany(NativeControls.GesturesOn)
        .Any(gesture => gesture is LongPressRecognizer { Status: not RecognizerStatus.Idle });

    private static void ShowMenu(SwipeRow row, ContextRequestedEventArgs e)
    {
        var hasOwnMenu = row.GetSelfAndVisualAncestors().OfType<Control>()
            .Any(each => each.ContextMenu is not null || each.ContextFlyout is not null);
        if (e.Handled || hasOwnMenu || IsHeldForGesture(e.Source) || !ActionsOf(row).Any())
        {
            return;
        }

        var menu = new MenuFlyout();
        foreach (var action in ActionsOf(row))
        {
            var item = new MenuItem
            {
                Header = action.Content as string ?? AutomationProperties.GetName(action),
                IsEnabled = action.IsEffectivelyEnabled
            };
            item.Click += (_, _) => action.Invoke();
            menu.Items.Add(item);
        }

        // Its actions would by then be another item's.
        var recycled = row.Changes(StyledElement.DataContextProperty).Subscribe(_ => menu.Hide());
        menu.Closed += (_, _) => recycled.Dispose();
        menu.ShowAt(row, showAtPointer: e.TryGetPosition(row, out _));
        e.Handled = true;
    }
}
