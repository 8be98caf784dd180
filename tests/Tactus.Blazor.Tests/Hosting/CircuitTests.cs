using System.Globalization;
using Microsoft.AspNetCore.Components;
using Tactus.Testing;

namespace Tactus.Blazor.Tests;

public sealed class CircuitTests : IAsyncLifetime
{
    private const string Place =
        "{'type':'place','id':1,'size':[99,99],'scroll':[0,0],'matrix':[1,0,0,1,0,0],'rest':[1,0,0,1,0,0],'scrollers':[]}";

    private readonly Circuit _circuit = new(new());
    private readonly ManualClock _clock = new();
    private DraggableInteraction _drag = null!;

    public static TheoryData<string, string> BadBatches => new()
    {
        { "nonsense", "not a list of known messages" },
        { "[{'type':'unknown'}]", "not a list of known messages" },
        { "[{'type':'pointer','phase':'down'}]", "not a list of known messages" },
        { $"[{Pointer("down", 2, 1e300)}]", "a value of pointer 2 is out of range" },
        { $"[{Pointer("rotate", 2, 1)}]", "a value of pointer 2 is out of range" },
        { $"[{Place.Replace("[99,99]", "[1]")}]", "numbers within 1e9 of zero were expected" },
        { $"[{Pointer("magnify", 2, 1).Replace("}", ",'scale':0}")}]", "a value of pointer 2 is out of range" },
        { $"[{Pointer("move", 1, 1).Replace("}", ",'tilt':[91,0]}")}]", "a value of pointer 1 is out of range" },
        { "[{'type':'reveal','id':1,'box':[0,0,-1,1]}]", "a box has a negative size" },
        { $"[{Place.Replace("[]", "[],'view':[1]")}]", "numbers within 1e9 of zero were expected" },
        { $"[{string.Join(',', Enumerable.Range(2, 40).Select(id => Pointer("down", id, 1)))}]", "than the limit of 32" },
        { "[{'type':'caught','key':1,'film':0,'played':-1}]", "a time is out of range" },
        { $"[{Pointer("down", 2, 1).Replace("}", ",'views':[{'id':1,'range':[0,0,9,9]}]}")}]", "scroll views that are not valid" },
        { $"[{new string(' ', 40_000)}]", "longer than the limit of 32768 characters" },
    };

    public async ValueTask InitializeAsync()
    {
        _circuit.Host.Clock = _clock;
        _drag = (await _circuit.Add<Draggable>([])).Interaction;
        await _circuit.Receive($"[{Place},{Pointer("down", 1, 10)},{Pointer("move", 1, 60)}]");
        Assert.True(_drag.IsDragging.Value);
    }

    public ValueTask DisposeAsync() => _circuit.DisposeAsync();

    [Fact]
    public async Task A_move_sends_a_pose_in_any_culture_and_renders_nothing()
    {
        CultureInfo.CurrentCulture = new CultureInfo(string.Empty) { NumberFormat = { NumberDecimalSeparator = "," } };
        var renders = _circuit.Renders;
        await _circuit.Receive($"[{Pointer("move", 1, 70.5)}]");
        Assert.Equal("""["pose",1,1,"offset",[60.5,0]]""", _circuit.Commands[^2].ToJsonString());
        Assert.Equal(renders, _circuit.Renders);
    }

    [Theory]
    [MemberData(nameof(BadBatches))]
    public async Task A_bad_batch_is_refused_with_its_cause_and_leaves_nothing_stuck(string batch, string cause)
    {
        Assert.Contains(cause, (await Assert.ThrowsAsync<BadBatchException>(() => _circuit.Receive(batch))).Message);
        Assert.True(_circuit.Host.Engine.IsIdle);
        await _circuit.Receive($"[{Pointer("down", 1, 10)},{Pointer("move", 1, 60)}]");
        Assert.True(_drag.IsDragging.Value);
    }

    [Fact]
    public async Task A_damaged_batch_is_taken_or_refused_and_never_anything_else()
    {
        var random = new Random(7);
        var whole =
            $"[{Place},{Pointer("down", 2, 10)},{{'type':'key','key':'Left','id':1,'index':3}},{{'type':'frame'}},{Pointer("up", 2, 90)}]";
        string[] scraps = ["null", "-1", "0", "1e9", "1e400", "[]", "[null]", "{}", "'x'", "99"];
        var values = System.Text.RegularExpressions.Regex.Matches(whole, @"(?<=[:\[,])(\d+|'\w+'(?!:)|\[[\d,]*\])");
        for (var run = 0; run < 2000; run++)
        {
            var value = values[random.Next(values.Count)];
            var fault = await Record.ExceptionAsync(() =>
                _circuit.Receive(whole.Remove(value.Index, value.Length).Insert(value.Index, scraps[random.Next(scraps.Length)])));
            Assert.True(fault is null or BadBatchException, fault?.ToString());
            Assert.Empty(_circuit.Faults);
        }
    }

    [Fact]
    public async Task A_browser_that_falls_silent_has_its_gestures_cancelled_on_the_circuits_context()
    {
        var cancelled = new TaskCompletionSource<bool>();
        _drag.Pan.Cancelled.Subscribe(_ => cancelled.SetResult(_circuit.Dispatcher.CheckAccess()));
        await _circuit.Dispatcher.InvokeAsync(() => _clock.Advance(TimeSpan.FromSeconds(2)));
        await _circuit.Receive("[{'type':'beat'}]");
        await _circuit.Dispatcher.InvokeAsync(() => _clock.Advance(TimeSpan.FromSeconds(2)));
        Assert.False(cancelled.Task.IsCompleted);

        _clock.Advance(TimeSpan.FromSeconds(1));
        Assert.True(await cancelled.Task);
        Assert.Empty(_circuit.Faults);
    }

    [Fact]
    public async Task A_callback_that_throws_is_its_components_fault()
    {
        var throwing = EventCallback.Factory.Create<GestureEvent>(this, _ => throw new IOException("mine"));
        await _circuit.Add<GestureArea>(new()
        {
            ["ChildContent"] = (RenderFragment)(builder =>
            {
                builder.OpenComponent<TapGesture>(0);
                builder.AddComponentParameter(1, nameof(TapGesture.OnRecognized), throwing);
                builder.CloseComponent();
            }),
        });
        await _circuit.Receive($"[{Pointer("down", 2, 10, target: 2)},{Pointer("up", 2, 10)}]");
        Assert.Equal("mine", Assert.Single(_circuit.Faults).Message);
    }

    [Fact]
    public async Task A_subscriber_that_throws_reaches_the_error_boundary_and_loses_none_of_the_batch()
    {
        _drag.Pan.Changed.Subscribe(_ => throw new FormatException("mine"));
        await _circuit.Receive($"[{Pointer("move", 1, 70)},{Pointer("up", 1, 80)}]");
        Assert.Equal(("mine", false, 70), (_circuit.Faults[0].Message, _drag.IsDragging.Value, _drag.Offset.Value.X));
    }

    [Fact]
    public async Task A_gesture_outside_an_area_says_so()
    {
        await _circuit.Add<TapGesture>([]);
        Assert.Equal("A TapGesture must be inside a GestureArea.", Assert.Single(_circuit.Faults).Message);
    }

    private static string Pointer(string phase, int id, double x, int target = 1) => FormattableString.Invariant(
        $"{{'type':'pointer','phase':'{phase}','time':1,'id':{id},'x':{x},'y':10,'kind':'touch','target':{target}}}");
}
