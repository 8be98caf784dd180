using System.Runtime.ExceptionServices;
using System.Windows.Input;

namespace Tactus;

/// <summary>The app's work for a refresh or a load: a task, a command or both. One run is under way at a time.</summary>
/// <param name="clock">Supplies frames.</param>
/// <param name="ended">Called once as a run ends, however it ends, unless the run was abandoned.</param>
/// <param name="failed">Given what the handler or its task threw. A task that is cancelled has not failed.</param>
internal sealed class AwaitedWork(IFrameClock clock, Action ended, Action<Exception> failed)
{
    // Stands for the run that is under way, so that the end of an abandoned run ends no later one.
    private object? _run;

    public Func<Task>? Handler { get; set; }

    public ICommand? Command { get; set; }

    public object? CommandParameter { get; set; }

    /// <summary>Whether a run with no task to await lasts until it is abandoned. Otherwise such a run ends at once.</summary>
    public bool LastsWithoutTask { get; init; }

    public bool CanStart => _run is null && (Handler is not null || Command?.CanExecute(CommandParameter) != false);

    /// <summary>Calls an action on the engine's thread when a task has ended, and at once if it has ended already.</summary>
    public static void WhenEnded(Task work, IFrameClock clock, Action<Task> then)
    {
        if (work.IsCompleted)
        {
            then(work);
        }
        else if (SynchronizationContext.Current is null && !OperatingSystem.IsBrowser())
        {
            // With no context to come back on, as in a game, a frame is the only way onto the engine's thread.
            clock.RequestFrame(() => WhenEnded(work, clock, then));
        }
        else
        {
            work.GetAwaiter().OnCompleted(() =>
            {
                try
                {
                    then(work);
                }
                catch (Exception exception)
                {
                    // In a frame, the host deals with it as with whatever else a handler throws.
                    clock.RequestFrame(() => ExceptionDispatchInfo.Throw(exception));
                }
            });
        }
    }

    /// <summary>Starts a run.</summary>
    /// <param name="showBusy">Called before the work, and after the command was asked, since a busy flag may disable the command.</param>
    public void Start(Action? showBusy = null)
    {
        var (run, command) = (_run = new object(), Command?.CanExecute(CommandParameter) == true ? Command : null);

        // A command that throws has ended.
        Task? commandTask = Task.CompletedTask;
        try
        {
            showBusy?.Invoke();
            commandTask = command is null ? null : CommandRunner.Start(command, CommandParameter);
        }
        finally
        {
            Task[] tasks = [.. new[] { commandTask, CallHandler() }.OfType<Task>()];
            if (tasks.Length > 0 || !LastsWithoutTask)
            {
                WhenEnded(Task.WhenAll(tasks), clock, work => End(run, work));
            }
        }
    }

    /// <summary>Stops waiting for the run that is under way, if there is one.</summary>
    public void Abandon() => _run = null;

    private Task? CallHandler()
    {
        try
        {
            return Handler?.Invoke();
        }
        catch (Exception exception)
        {
            return Task.FromException(exception);
        }
    }

    private void End(object run, Task work)
    {
        try
        {
            if (work.Exception is { InnerException: { } fault and not OperationCanceledException })
            {
                failed(fault);
            }
        }
        finally
        {
            if (run == _run)
            {
                _run = null;
                ended();
            }
        }
    }
}
