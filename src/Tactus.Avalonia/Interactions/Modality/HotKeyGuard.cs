using Avalonia.Data;
using Avalonia.LogicalTree;
using Avalonia.Threading;
using Avalonia.VisualTree;

namespace Tactus.Avalonia;

/// <summary>
/// Takes the hot key from each control that is out of reach, and gives it back afterwards. Avalonia runs a hot key before it raises
/// any event, so this cannot wait for the key to be pressed.
/// </summary>
internal sealed class HotKeyGuard
{
    private readonly TopLevel _window;
    private readonly Func<Control, bool> _isOutOfReach;
    private readonly Dictionary<Control, IDisposable?> _withheld = [];
    private int _bindingCount;
    private bool _isDue;

    public HotKeyGuard(TopLevel window, Func<Control, bool> isOutOfReach)
    {
        (_window, _isOutOfReach) = (window, isOutOfReach);

        // Each hot key is a key binding of the window, whose list tells of no change.
        window.LayoutUpdated += (_, _) =>
        {
            if (window.KeyBindings.Count != _bindingCount)
            {
                Invalidate();
            }
        };
    }

    public void Invalidate()
    {
        if (!_isDue && _window.KeyBindings.Count + _withheld.Count + _bindingCount > 0)
        {
            _isDue = true;
            _window.Dispatcher.Post(Update, DispatcherPriority.Loaded);
        }
    }

    private void Update()
    {
        _isDue = false;
        foreach (var (control, withholding) in _withheld.Where(each => !_isOutOfReach(each.Key)).ToList())
        {
            _withheld.Remove(control);
            withholding?.Dispose();
        }

        // The items of a closed menu, and the content of a sheet that has never shown, are only in the logical tree.
        var controls = _window.GetVisualDescendants().OfType<Control>().Union(_window.GetLogicalDescendants().OfType<Control>());
        foreach (var control in controls.Where(each => HotKeyManager.GetHotKey(each) is not null && _isOutOfReach(each)).ToList())
        {
            _withheld[control] = control.SetValue(HotKeyManager.HotKeyProperty, null, BindingPriority.Animation);
        }

        _bindingCount = _window.KeyBindings.Count;
    }
}
