namespace Tactus.Cli.Recordings;

/// <summary>One pointer source. It is down from the press of its first button to the release of its last.</summary>
internal sealed class ActionPointer(long id)
{
    private readonly HashSet<PointerButton> _pressed = [];
    private PointerButton _button;

    /// <summary>A mouse unless the source says otherwise, as in the standard.</summary>
    public PointerKind Kind { get; set; } = PointerKind.Mouse;

    public double? Pressure { get; set; }

    public Vec2 Position { get; private set; }

    public bool HasMoved { get; private set; }

    public bool IsDown => _pressed.Count > 0;

    public IEnumerable<PointerSample> Press(PointerButton button, TimeSpan time)
    {
        _button = IsDown ? _button : button;
        return _pressed.Add(button) && _pressed.Count == 1 ? [Sample(time, PointerPhase.Down)] : [];
    }

    public IEnumerable<PointerSample> Release(PointerButton button, TimeSpan time) =>
        _pressed.Remove(button) && !IsDown ? [Lift(time, PointerPhase.Up)] : [];

    public IEnumerable<PointerSample> Cancel(TimeSpan time) => IsDown ? [Lift(time, PointerPhase.Cancel)] : [];

    /// <summary>Lifts it if it is down, and forgets its place, as a driver does when it releases all actions.</summary>
    public IEnumerable<PointerSample> Reset(PointerPhase lift, TimeSpan time)
    {
        IEnumerable<PointerSample> samples = IsDown ? [Lift(time, lift)] : [];
        (Position, HasMoved) = (Vec2.Zero, false);
        return samples;
    }

    public IEnumerable<PointerSample> Move(Vec2 target, TimeSpan start, TimeSpan duration)
    {
        HasMoved = true;

        // A finger in the air leaves no trace, so it goes straight to where it will land.
        var isSeen = IsDown || Kind != PointerKind.Touch;
        foreach (var (time, position) in Glide.Along(Position, target, start, isSeen ? duration : TimeSpan.Zero))
        {
            Position = position;
            if (isSeen)
            {
                yield return Sample(time, IsDown ? PointerPhase.Move : PointerPhase.Hover);
            }
        }
    }

    public PointerSample Sample(TimeSpan time, PointerPhase phase) =>
        new(time, phase, id, Position) { Kind = Kind, Button = _button, Pressure = IsDown ? Pressure : null };

    private PointerSample Lift(TimeSpan time, PointerPhase phase)
    {
        _pressed.Clear();
        var sample = Sample(time, phase);
        (_button, Pressure) = (PointerButton.Primary, null);
        return sample;
    }
}
