using System.Windows.Input;
using Tactus.Scenarios;

namespace Tactus.Avalonia.Tests.Suite;

/// <summary>A command that can always run.</summary>
internal sealed class PlainCommand(Action<object?> execute) : ICommand
{
    public event EventHandler? CanExecuteChanged { add { } remove { } }

    public bool CanExecute(object? parameter) => true;

    public void Execute(object? parameter) => execute(parameter);
}

/// <summary>An asynchronous command as the MVVM libraries make them: the command cannot run while its work is under way.</summary>
internal sealed class WorkCommand(Work work) : ICommand
{
    private bool _isRunning;

    public event EventHandler? CanExecuteChanged;

    public bool CanExecute(object? parameter) => !_isRunning;

    public async void Execute(object? parameter)
    {
        SetRunning(true);
        await work.Start();
        SetRunning(false);
    }

    private void SetRunning(bool isRunning)
    {
        _isRunning = isRunning;
        CanExecuteChanged?.Invoke(this, EventArgs.Empty);
    }
}
