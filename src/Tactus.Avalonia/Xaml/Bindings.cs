using System.Windows.Input;
using Tactus.Signals;

namespace Tactus.Avalonia;

/// <summary>Joins an interaction to the properties and commands that a view model binds.</summary>
internal static class Bindings
{
    /// <summary>Sets a property to each value that an interaction shows, and leaves the property's binding in place.</summary>
    public static BoundValue<T> Reporting<T>(this BoundValue<T> bound, Signal<T> shown, AvaloniaObject owner, StyledProperty<T> property)
        where T : struct
    {
        Func<T, Task> tell = value =>
        {
            owner.SetCurrentValue(property, value);
            return Task.CompletedTask;
        };
        shown.Subscribe(value => bound.Report(value, tell));
        return bound;
    }

    /// <summary>Runs a command with an event or an item, or with null if the command is declared for something else.</summary>
    public static void Offer(this ICommand? command, object? value) =>
        CommandRunner.Run(command, CommandRunner.ParameterFor(command, value));
}
