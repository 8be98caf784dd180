namespace Tactus.Cli.Recordings;

/// <summary>
/// Finds the single-touch finger that was down before the recording began. Its moves look like a pen's hover or a sensor's readings
/// until the touch button is released without having been pressed, so the first events are held back.
/// </summary>
internal static class EarlierTouch
{
    private const int MostHeldEvents = 20_000;

    public static IEnumerable<InputEvent> Announce(IEnumerable<InputEvent> events)
    {
        using var rest = events.GetEnumerator();
        var held = new List<InputEvent>();
        while (held is not ({ Count: MostHeldEvents } or [.., { Code: EventCode.Touch or EventCode.ContactX }]) && rest.MoveNext())
        {
            held.Add(rest.Current);
        }

        if (held is [.., { Code: EventCode.Touch, Value: 0 } release])
        {
            yield return held.Find(e => e.Device == release.Device) with { Code = EventCode.EarlierTouch };
        }

        foreach (var e in held)
        {
            yield return e;
        }

        while (rest.MoveNext())
        {
            yield return rest.Current;
        }
    }
}
