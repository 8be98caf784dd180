namespace Tactus.Blazor;

/// <summary>A zone for drag and drop. It has the attribute <c>data-dragover</c> while an item would land on it.</summary>
/// <typeparam name="T">The type of its items. Others are refused.</typeparam>
public abstract class DragDropArea<T> : InteractionArea<DragDropInteraction>
{
    private protected DragDropArea()
    {
    }

    /// <inheritdoc cref="DragDropInteraction.Group"/>
    [Parameter]
    public string? Group { get; set; }

    /// <summary>What a screen reader calls the zone.</summary>
    [Parameter]
    public string? Label { get; set; }

    /// <summary>Whether it takes an item from another zone. By default it takes all of its type.</summary>
    [Parameter]
    public Func<T, bool>? Accepts { get; set; }

    /// <summary>Each item that is dropped here, once any lists have been changed.</summary>
    [Parameter]
    public EventCallback<T> OnDropped { get; set; }

    private protected sealed override DragDropInteraction Create()
    {
        var zone = CreateZone();
        (zone.Scope, zone.Scrollers, Browser.Options.IsZone) = (Host.Drags, () => Browser.Scrollers, true);
        zone.Accepts = item => item is T typed && Accepts?.Invoke(typed) != false;
        zone.IsOver.Subscribe(isOver => Browser.Flag("data-dragover", isOver));
        Raise(zone.Dropped.Select(step => (T)step.Item!), () => OnDropped);
        if (zone.Pan is not null)
        {
            Browser.Options.Keys = [InteractionKey.Space];
            Browser.Keys.Subscribe(message => zone.PickUp(message.Index));
        }

        return zone;
    }

    private protected abstract DragDropInteraction CreateZone();

    private protected override void ApplyOptions() => (Interaction.Group, Interaction.Label) = (Group, Label ?? Interaction.Label);
}
