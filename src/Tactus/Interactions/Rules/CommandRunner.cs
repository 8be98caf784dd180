using System.ComponentModel;
using System.Diagnostics.CodeAnalysis;
using System.Windows.Input;

namespace Tactus;

/// <summary>
/// For a host: runs commands, including the typed and the asynchronous ones of CommunityToolkit.Mvvm and ReactiveUI. Those are
/// known by the names of their types and members, so Tactus depends on neither library.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class CommandRunner
{
    /// <summary>Executes a command with the app's own parameter, if there is a command and it can execute.</summary>
    public static void Run(ICommand? command, object? parameter)
    {
        if (command?.CanExecute(parameter) == true)
        {
            command.Execute(parameter);
        }
    }

    /// <summary>
    /// The parameter for a command that Tactus offers a value, such as an event or an item. A command that is declared for another
    /// type, or for no parameter, gets null, as it would from a button.
    /// </summary>
    public static object? ParameterFor(ICommand? command, object? offered) =>
        ParameterTypeOf(command)?.IsInstanceOfType(offered) == false ? null : offered;

    /// <summary>Whether a command can execute for an item. A command that is declared for another type of item cannot.</summary>
    public static bool Accepts(ICommand command, object? item)
    {
        ArgumentNullException.ThrowIfNull(command);
        var isOfOtherType = item is not null && ParameterTypeOf(command) is { Name: not ("Unit" or "RxVoid") } type
            && !type.IsInstanceOfType(item);
        return !isOfOtherType && command.CanExecute(ParameterFor(command, item));
    }

    /// <summary>Executes a command without asking whether it can.</summary>
    /// <returns>
    /// A task that ends when an asynchronous command does, or null for a plain command. The task is cancelled if the command fails,
    /// since the command's library reports the failure itself.
    /// </returns>
    public static Task? Start(ICommand command, object? parameter)
    {
        ArgumentNullException.ThrowIfNull(command);
        if (Read(command, "IsExecuting") is IObservable<bool> isExecuting)
        {
            return new Execution(isExecuting).Await(command, parameter);
        }

        command.Execute(parameter);
        return Read(command, "ExecutionTask") is Task task ? WithoutFault(task) : null;
    }

    private static Type? ParameterTypeOf(ICommand? command)
    {
        for (var type = command?.GetType(); type is not null; type = type.BaseType)
        {
            if ((type.Namespace, type.Name) is ("CommunityToolkit.Mvvm.Input", "RelayCommand`1" or "AsyncRelayCommand`1")
                or ("ReactiveUI" or "ReactiveUI.Reactive", "ReactiveCommandBase`2"))
            {
                return type.GenericTypeArguments[0];
            }
        }

        return null;
    }

    [DynamicDependency("ExecutionTask", "CommunityToolkit.Mvvm.Input.AsyncRelayCommand", "CommunityToolkit.Mvvm")]
    [DynamicDependency("ExecutionTask", "CommunityToolkit.Mvvm.Input.AsyncRelayCommand`1", "CommunityToolkit.Mvvm")]
    [DynamicDependency("IsExecuting", "ReactiveUI.ReactiveCommandBase`2", "ReactiveUI")]
    [UnconditionalSuppressMessage("Trimming", "IL2035", Justification = "An app without such a library has none of its commands.")]
    [UnconditionalSuppressMessage("Trimming", "IL2075", Justification = "Where the property is trimmed, the command counts as plain.")]
    private static object? Read(ICommand command, string property) => command.GetType().GetProperty(property)?.GetValue(command);

    private static Task WithoutFault(Task task) => task.ContinueWith(
        static _ => { },
        CancellationToken.None,
        TaskContinuationOptions.OnlyOnRanToCompletion | TaskContinuationOptions.ExecuteSynchronously,
        TaskScheduler.Default);

    /// <summary>One run of a ReactiveUI command, which may tell of its start only after Execute has returned.</summary>
    private sealed class Execution(IObservable<bool> isExecuting) : IObserver<bool>
    {
        private readonly TaskCompletionSource _ended = new();
        private IDisposable? _subscription;
        private bool _hasStarted;

        public Task Await(ICommand command, object? parameter)
        {
            _subscription = isExecuting.Subscribe(this);
            try
            {
                command.Execute(parameter);
            }
            catch
            {
                OnCompleted();
                throw;
            }

            return _ended.Task;
        }

        public void OnNext(bool value)
        {
            if (_hasStarted && !value)
            {
                OnCompleted();
            }

            _hasStarted |= value;
        }

        public void OnError(Exception error) => OnCompleted();

        public void OnCompleted()
        {
            _subscription?.Dispose();
            _ended.TrySetResult();
        }
    }
}
