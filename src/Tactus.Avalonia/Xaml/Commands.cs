using System.Windows.Input;

namespace Tactus.Avalonia;

internal static class Commands
{
    /// <summary>Executes a command, if there is one and it can.</summary>
    public static void Run(this ICommand? command, object? parameter)
    {
        if (command?.CanExecute(parameter) == true)
        {
            command.Execute(parameter);
        }
    }
}
