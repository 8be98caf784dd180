namespace Tactus.Scenarios;

/// <summary>The fingers or the mouse of a scenario's user, which turn strokes into samples for a driver.</summary>
internal sealed class Pointers(IDriver driver)
{
    private const int FramesPerMove = 5;

    private static readonly TimeSpan Frame = TimeSpan.FromMilliseconds(16);

    private readonly List<PointerSample> _down = [];
    private long _lastId;

    public Device Device { get; set; }

    public ModifierKeys Modifiers { get; set; }

    public bool AreDown => _down.Count > 0;

    public Task Down(Vec2 at)
    {
        _down.Add(Device == Device.Finger ? new(default, default, ++_lastId, at) : Mouse(at));
        return Send(PointerPhase.Down, _down[^1]);
    }

    /// <summary>Moves the pointers that are down, in the order in which they landed, each by its distance.</summary>
    public async Task Move(params Vec2[] distances)
    {
        var starts = _down.ToArray();
        for (var frame = 1; frame <= FramesPerMove; frame++)
        {
            foreach (var (index, distance) in distances.Index())
            {
                _down[index] = starts[index] with { Position = starts[index].Position + (distance * frame / FramesPerMove) };
            }

            await driver.Wait(Frame);
            await Send(PointerPhase.Move, [.. _down]);
        }
    }

    /// <summary>Lifts the pointer that has been down the longest.</summary>
    public Task Up()
    {
        var first = _down[0];
        _down.RemoveAt(0);
        return Send(PointerPhase.Up, first);
    }

    public Task Cancel()
    {
        var all = _down.ToArray();
        _down.Clear();
        return Send(PointerPhase.Cancel, all);
    }

    public Task TurnWheel(Vec2 at, Vec2 by) => Send(PointerPhase.Scroll, Mouse(at) with { Scroll = by });

    private static PointerSample Mouse(Vec2 at) => new(default, default, 0, at) { Kind = PointerKind.Mouse };

    private Task Send(PointerPhase phase, params PointerSample[] samples) =>
        driver.Send(Array.ConvertAll(samples, sample => sample with { Phase = phase, Modifiers = Modifiers }));
}
