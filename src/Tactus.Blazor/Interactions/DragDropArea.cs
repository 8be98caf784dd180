using System.Runtime.ExceptionServices;
using Tactus.Signals;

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

    /// <summary>What a screen reader calls an item from here. By default, its <c>ToString</c>.</summary>
    [Parameter]
    public Func<T, string>? Describe { get; set; }

    /// <inheritdoc cref="DragDropInteraction.CanDrop"/>
    [Parameter]
    public Func<DropProposal, bool>? CanDrop { get; set; }

    /// <inheritdoc cref="DragDropInteraction.DropHandler"/>
    [Parameter]
    public EventCallback<DropProposal> DropHandler { get; set; }

    /// <summary>Each item that is dropped here, once any lists have been changed. For a method here, Razor needs <c>T</c> named.</summary>
    [Parameter]
    public EventCallback<T> OnDropped { get; set; }

    /// <summary>Each drop that has been made here, with all its items, where they came from and where they went.</summary>
    [Parameter]
    public EventCallback<DropProposal> OnReceived { get; set; }

    /// <summary>Each drop of items from here that another zone has taken.</summary>
    [Parameter]
    public EventCallback<DropProposal> OnDraggedAway { get; set; }

    private protected sealed override DragDropInteraction Create()
    {
        var zone = CreateZone();
        (zone.Scope, zone.Scrollers, zone.FromRoot) = (Host.Drags, () => Browser.Scrollers, Browser.ToContent);
        Browser.Options.IsZone = true;
        zone.Accepts = item => item is T typed && Accepts?.Invoke(typed) != false;
        zone.Describe = item => Describe is not null && item is T typed ? Describe(typed) : $"{item}";

        // Under a pointer the browser's hit test has decided already.
        zone.IsCoveredAt = _ => !Host.Inbox.HasContacts && Browser.Placement.IsCovered;
        zone.IsOver.Subscribe(isOver => Browser.Flag("data-dragover", isOver));
        zone.Dropped.Subscribe(step => step.Items.ToList().ForEach(item => Watch(() => OnDropped.InvokeAsync((T)item!)))).AddTo(Bag);
        Raise(zone.Dropped.Select(step => step.Drop!), () => OnReceived);
        Raise(zone.DraggedAway, () => OnDraggedAway);
        return zone;
    }

    private protected abstract DragDropInteraction CreateZone();

    private protected override void ApplyOptions()
    {
        (Interaction.Group, Interaction.Label) = (Group, Label ?? Interaction.Label);
        (Interaction.CanDrop, Interaction.DropHandler) = (CanDrop, DropHandler.HasDelegate ? HandleDrop : null);
    }

    private async Task HandleDrop(DropProposal drop)
    {
        try
        {
            await DropHandler.InvokeAsync(drop);
        }
        catch (Exception exception) when (exception is not OperationCanceledException)
        {
            // This zone's error boundary gets it, but only once the lists have been put right.
            Dispatch(() => ExceptionDispatchInfo.Throw(exception), later: true);
            throw new OperationCanceledException(null, exception);
        }
    }
}
