namespace Tactus;

/// <summary>Tells an engine's listeners of the hand-overs of one gesture.</summary>
internal readonly struct ChainNews(Arena? arena, Recognizer gesture)
{
    /// <summary>The engine's time, which stands still during a throw.</summary>
    public TimeSpan Now => arena?.Now ?? TimeSpan.Zero;

    public void Tell(Mover from, Mover to, Vec2 way, HandOverReason reason, TimeSpan? time = null)
    {
        if (arena?.Outbox.HandOvers is { HasSubscribers: true } relay)
        {
            var handOver = new HandOver
            {
                Recognizer = gesture,
                Time = time ?? Now,
                From = from.ToString(),
                To = to.ToString(),
                Direction = Compass.Nearest(way),
                Reason = reason,
            };
            relay.Emit(handOver);
        }
    }
}
