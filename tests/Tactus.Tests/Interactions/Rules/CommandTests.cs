using System.Windows.Input;
using CommunityToolkit.Mvvm.Input;
using ReactiveUI;
using ReactiveUI.Builder;
using ReactiveUI.Primitives.Concurrency;

namespace Tactus.Tests;

public class CommandTests : Nest
{
    private static readonly Uri Address = new("https://example.org");

    private readonly List<object?> _given = [];

    static CommandTests() => RxAppBuilder.CreateReactiveUIBuilder().WithCoreServices().Build();

    public CommandTests() => SynchronizationContext.SetSynchronizationContext(null);

    public static TheoryData<string> Libraries => ["toolkit", "reactive"];

    [Theory]
    [MemberData(nameof(Libraries))]
    public void A_command_gets_a_value_of_its_own_type_and_null_for_any_other(string library)
    {
        var command = Typed(library);
        CommandRunner.Run(command, CommandRunner.ParameterFor(command, Address));
        CommandRunner.Run(command, CommandRunner.ParameterFor(command, "words"));
        Assert.Equal([Address, null], _given);
        Assert.Equal((true, false), (CommandRunner.Accepts(command, Address), CommandRunner.Accepts(command, "words")));
    }

    [Theory]
    [MemberData(nameof(Libraries))]
    public void A_command_with_no_parameter_runs_for_any_item(string library)
    {
        var command = Async(library, () => Task.FromResult(Note(null)));
        Assert.True(CommandRunner.Accepts(command, "words"));
        CommandRunner.Run(command, CommandRunner.ParameterFor(command, "words"));
        Assert.Single(_given);
    }

    [Theory]
    [MemberData(nameof(Libraries))]
    public async Task An_asynchronous_command_is_awaited(string library)
    {
        var work = new TaskCompletionSource();
        var run = CommandRunner.Start(Async(library, () => work.Task), null)!;
        Assert.False(run.IsCompleted);
        work.SetResult();
        await run;
    }

    [Fact]
    public async Task A_command_that_fails_ends_its_run_as_cancelled_and_keeps_the_failure_to_itself()
    {
        var command = new AsyncRelayCommand(
            () => Task.FromException(new IOException()), AsyncRelayCommandOptions.FlowExceptionsToTaskScheduler);
        await Assert.ThrowsAsync<TaskCanceledException>(() => CommandRunner.Start(command, null)!);
    }

    [Fact]
    public void A_pull_spins_until_its_asynchronous_command_ends()
    {
        var work = new TaskCompletionSource();
        var pull = new PullToRefreshInteraction(Inner(), Clock) { Command = new AsyncRelayCommand(() => work.Task) };
        Drag((300, 100), (300, 300));
        Assert.True(pull.IsRefreshing.Value);
        work.SetResult();
        Wait(3000);
        Assert.Equal((false, 0), (pull.IsRefreshing.Value, pull.Distance.Value));
    }

    [Fact]
    public void A_pull_runs_a_command_that_its_own_spinner_disables_and_nothing_is_pulled_while_that_is_off()
    {
        var command = new SwitchedCommand(() => Note(null));
        var pull = new PullToRefreshInteraction(Inner(), Clock) { Command = command };
        pull.IsRefreshing.Where(isRefreshing => isRefreshing).Subscribe(_ => command.IsOn = false);
        Drag((300, 100), (300, 300));
        Assert.Equal((1, true), (_given.Count, pull.IsRefreshing.Value));
        pull.SetRefreshing(false);
        Wait(3000);
        Press((300, 100)).MoveTo((300, 300), Ms(100));
        Assert.Equal((0, false), (pull.Distance.Value, pull.Request()));
    }

    [Fact]
    public void A_plain_command_that_throws_leaves_no_spinner()
    {
        var pull = new PullToRefreshInteraction(Inner(), Clock) { Command = new SwitchedCommand(() => throw new IOException()) };
        Assert.Throws<IOException>(() => pull.Request());
        Wait(3000);
        Assert.Equal((false, 0), (pull.IsRefreshing.Value, pull.Distance.Value));
    }

    private static ICommand Async(string library, Func<Task> work) =>
        library == "toolkit" ? new AsyncRelayCommand(work) : ReactiveCommand.CreateFromTask(work, outputScheduler: Sequencer.Immediate);

    private ICommand Typed(string library) => library == "toolkit"
        ? new RelayCommand<Uri?>(address => Note(address))
        : ReactiveCommand.Create<Uri?, bool>(Note, outputScheduler: Sequencer.Immediate);

    private bool Note(object? parameter)
    {
        _given.Add(parameter);
        return true;
    }
}
