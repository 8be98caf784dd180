using Tactus.Testing;

namespace Tactus.Blazor.Tests;

public sealed class ViewModelTests : IAsyncDisposable
{
    private readonly Circuit _circuit = new(new());

    public ViewModelTests() => _circuit.Host.Clock = new ManualClock();

    public ValueTask DisposeAsync() => _circuit.DisposeAsync();

    [Fact]
    public async Task A_selection_that_settles_reports_every_member_in_one_render()
    {
        var flock = await _circuit.Add<Flock>([]);
        await Send(("down", 10), ("move", 60));
        var renders = _circuit.Renders;
        await Send(("up", 60));
        Assert.All(flock.Offsets, offset => Assert.Equal((50, 0), offset));
        Assert.Equal(renders + 1, _circuit.Renders);
    }

    [Fact]
    public async Task A_value_that_comes_back_late_does_not_cancel_the_next_drag()
    {
        var saved = new TaskCompletionSource();
        var flock = await _circuit.Add<Flock>(new() { [nameof(Flock.Saved)] = saved.Task });
        await Send(("down", 10), ("move", 60), ("up", 60), ("down", 60), ("move", 90));
        await _circuit.Dispatcher.InvokeAsync(async () =>
        {
            saved.SetResult();
            await Task.Yield();
            await Task.Yield();
        });
        await Send(("move", 100));
        Assert.Equal((50, 0), flock.Things[0].Offset);
        Assert.True(flock.Things[0].Interaction.IsDragging.Value);
        Assert.All(flock.Things, thing => Assert.Equal((90, 0), thing.Interaction.Offset.Value));
    }

    [Fact]
    public async Task A_list_that_cannot_be_changed_logs_what_to_do_and_lifts_nothing()
    {
        await _circuit.Add<Sortable<int>>(new() { ["Items"] = new List<int> { 1, 2 }.AsReadOnly(), ["Label"] = "Queue" });
        await _circuit.Receive("[{'type':'key','key':'Space','id':1,'index':0}]");
        Assert.Matches("^Error: The items of Queue cannot be changed.*DropHandler", Assert.Single(_circuit.Logged));
        Assert.False(_circuit.Host.Drags.IsDragging);
        Assert.Empty(_circuit.Faults);
    }

    private Task Send(params (string Phase, int X)[] samples) => _circuit.Receive($"[{string.Join(',', samples.Select(sample =>
        $"{{'type':'pointer','phase':'{sample.Phase}','time':1,'id':1,'x':{sample.X},'y':10,'kind':'touch','target':1}}"))}]");
}
