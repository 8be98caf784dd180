using System.Windows.Input;

namespace Tactus.Avalonia;

/// <summary>A command of a <see cref="PanZoom"/>, which can always execute.</summary>
internal sealed class ViewCommand(Action<object?> execute) : ICommand
{
    public event EventHandler? CanExecuteChanged
    {
        add { }
        remove { }
    }

    public bool CanExecute(object? parameter) => true;

    public void Execute(object? parameter) => execute(parameter);
}
