using System.Windows.Input;

namespace Tactus.Tests;

/// <summary>A plain command that can be switched off.</summary>
internal sealed class SwitchedCommand(Action run) : ICommand
{
    public event EventHandler? CanExecuteChanged;

    public bool IsOn
    {
        get;
        set
        {
            field = value;
            CanExecuteChanged?.Invoke(this, EventArgs.Empty);
        }
    } = true;

    public bool CanExecute(object? parameter) => IsOn;

    public void Execute(object? parameter) => run();
}
