using Avalonia.Input;
using Avalonia.Threading;
using Avalonia.VisualTree;
using Tactus.Signals;

namespace Tactus.Avalonia;

/// <summary>Keeps the keyboard's focus from what a modal sheet covers, and gives it back afterwards.</summary>
internal sealed class ModalFocus(Sheet sheet, Control panel)
{
    private readonly DisposeBag _whileKept = new();
    private IInputElement? _before;
    private bool _isKept;

    public void Update(bool isOpen)
    {
        if (_isKept == (isOpen && sheet.IsModal))
        {
            return;
        }

        _isKept = !_isKept;
        _whileKept.Clear();
        KeyboardNavigation.SetTabNavigation(panel, _isKept ? KeyboardNavigationMode.Cycle : KeyboardNavigationMode.Continue);
        var window = TopLevel.GetTopLevel(sheet);
        var focused = window?.FocusManager?.GetFocusedElement();
        if (_isKept)
        {
            _before = focused;
            window?.On(InputElement.GotFocusEvent).Where(e => IsCovered(e.Source as Visual)).Subscribe(_ => EnterSoon()).AddTo(_whileKept);
            EnterSoon();
        }
        else
        {
            // Unless the user has gone on to something else.
            if (focused is null || panel.IsKeyboardFocusWithin)
            {
                _before?.Focus();
            }

            _before = null;
        }
    }

    // What is drawn later, such as another sheet, lies over this one. What is beside its parent, such as a side bar, stays in reach.
    private bool IsCovered(Visual? visual) =>
        visual is not null && sheet.FindCommonVisualAncestor(visual) is { } common && common != visual && common != sheet
        && common.GetVisualChildren().TakeWhile(branch => branch != sheet && !branch.IsVisualAncestorOf(sheet))
            .Any(branch => (branch == visual || branch.IsVisualAncestorOf(visual)) && (common == sheet.GetVisualParent()
                || new Rect(sheet.Bounds.Size).Contains(visual.TranslatePoint(new Rect(visual.Bounds.Size).Center, sheet) ?? default)));

    // Not at once: the press that opened it may yet focus its button, and its content may not be laid out.
    private void EnterSoon() => sheet.Dispatcher.Post(
        () =>
        {
            if (_isKept && !panel.IsKeyboardFocusWithin && sheet.Child?.Focus() != true)
            {
                panel.Focus();
            }
        },
        DispatcherPriority.Loaded);
}
