namespace Tactus;

/// <summary>A draggable's part in moving a selection together. A thing leads a convoy or is led in one, never both.</summary>
internal sealed class Company(DraggableInteraction thing)
{
    /// <summary>The convoy that the thing leads.</summary>
    public Convoy? Convoy { get; private set; }

    /// <summary>The convoy that the thing is led in, which that convoy sets.</summary>
    public Convoy? LedBy { get; set; }

    public bool IsLed => LedBy is not null;

    /// <summary>The user is about to move the thing, and with it whatever is selected now.</summary>
    public void TakeCharge()
    {
        thing.Place.Wanted = null;
        LedBy?.Remove(thing);
        HashSet<DraggableInteraction> selected = thing.MovesSelection
            ? [.. thing.Selection().Where(other => other != thing && other is { IsEnabled: true, IsDragging.Value: false })]
            : [];

        // The new convoy forms before the old one disbands, since the members that go on have not come to rest.
        var earlier = Convoy;
        Convoy = selected.Count > 0 ? new Convoy(thing, selected) : null;
        earlier?.Disband();
        foreach (var member in selected)
        {
            member.Company.StopLeading();
        }
    }

    /// <summary>Neither leads nor is led any longer.</summary>
    public void Part()
    {
        LedBy?.Remove(thing);
        StopLeading();
    }

    private void StopLeading()
    {
        var led = Convoy;
        Convoy = null;
        led?.Disband();
    }
}
