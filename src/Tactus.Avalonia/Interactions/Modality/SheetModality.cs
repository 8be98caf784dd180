using Avalonia.Data;
using Avalonia.Input;
using Avalonia.Threading;
using Tactus.Signals;

namespace Tactus.Avalonia;

/// <summary>While a sheet is modal and open, keeps the sheet on top, and the keyboard from what the sheet covers.</summary>
internal sealed class SheetModality(Sheet sheet)
{
    private readonly DisposeBag _whileModal = new();
    private Reach? _reach;
    private bool _isModal;

    private bool HasFocus => sheet.Parts?.Panel.IsKeyboardFocusWithin == true;

    /// <summary>Follows the sheet's state. A sheet that is out of sight covers nothing, even if it is open.</summary>
    public void Update(bool isInSight)
    {
        _reach = isInSight ? _reach ?? Reach.Of(sheet) : null;
        sheet.Interaction.Modals = _reach?.Modals;
        var level = _reach?.Modals.LevelOf(sheet.Interaction) ?? 0;
        if (_isModal != level > 0)
        {
            _isModal = level > 0;
            _whileModal.Clear();
            if (_isModal)
            {
                Begin(_reach!, level);
            }
        }
    }

    /// <summary>Presses the sheet's cancel button, if it has one, and dismisses the sheet. Returns whether the key is used up.</summary>
    public bool PressEscape()
    {
        var cancel = sheet is { Interaction.IsOpen.Value: true, Parts.Panel: var panel }
            ? KeyButtons.For(Key.Escape, panel).Find(button => _reach?.IsOutOfReach(button) != true)
            : null;
        var top = _reach?.Modals.Top;
        cancel?.Press();

        // The button may have closed the sheet, or opened another that asks first.
        return (top == _reach?.Modals.Top && sheet.Interaction.PressKey(InteractionKey.Escape)) || cancel is not null || _isModal;
    }

    private void Begin(Reach reach, int level)
    {
        var window = TopLevel.GetTopLevel(sheet);
        var before = window?.FocusManager?.GetFocusedElement();

        // A sheet that is opened from a later sibling must not lie under that sibling.
        (level > 1 ? sheet.SetValue(Visual.ZIndexProperty, sheet.ZIndex + level, BindingPriority.Template) : null)?.AddTo(_whileModal);
        reach.SetCovers(sheet, true);
        window?.On(InputElement.GotFocusEvent).Where(e => _isModal && e.Source is Visual visual && sheet.Area.Covers(visual))
            .Subscribe(_ => TakeFocusSoon()).AddTo(_whileModal);
        _whileModal.OnClear(() =>
        {
            reach.SetCovers(sheet, false);

            // Unless the user has gone on to something else.
            if (window?.FocusManager?.GetFocusedElement() is null || HasFocus)
            {
                before?.Focus();
            }
        });
        TakeFocusSoon();
    }

    // Not at once: the press that opened the sheet may yet focus its button, and the content may not be laid out.
    private void TakeFocusSoon() => sheet.Dispatcher.Post(
        () =>
        {
            if (_isModal && !HasFocus && sheet.Parts is { Panel: var panel } && !_reach!.IsOutOfReach(panel)
                && sheet.Child?.Focus() != true)
            {
                panel.Focus();
            }
        },
        DispatcherPriority.Loaded);
}
