namespace Tactus.Testing;

/// <summary>A pointer that a <see cref="Hand"/> has put down, to be moved and lifted in single steps.</summary>
public sealed class Finger
{
    private readonly Hand _hand;
    private PointerSample _last;

    internal Finger(Hand hand, PointerSample down) => (_hand, _last) = (hand, down);

    /// <summary>The id in its samples.</summary>
    public long Id => _last.Id;

    /// <summary>Where it is.</summary>
    public Vec2 Position => _last.Position;

    internal bool IsDown => _last.Phase is not (PointerPhase.Up or PointerPhase.Cancel);

    /// <summary>Moves in a straight line at constant speed, by default in one frame.</summary>
    /// <exception cref="InvalidOperationException">The finger is no longer down.</exception>
    public Finger MoveTo(Vec2 to, TimeSpan? duration = null)
    {
        _hand.MoveTogether(duration ?? Hand.FrameInterval, (this, to));
        return this;
    }

    /// <summary>Lifts, here and now.</summary>
    /// <exception cref="InvalidOperationException">The finger is no longer down.</exception>
    public void Up() => Report(PointerPhase.Up, Position);

    /// <summary>Is taken away by the system, here and now.</summary>
    /// <exception cref="InvalidOperationException">The finger is no longer down.</exception>
    public void Cancel() => Report(PointerPhase.Cancel, Position);

    internal void Report(PointerPhase phase, Vec2 position)
    {
        if (!IsDown)
        {
            throw new InvalidOperationException($"Finger {Id} is no longer down.");
        }

        _hand.Send(_last = _last with { Phase = phase, Position = position });
    }
}
