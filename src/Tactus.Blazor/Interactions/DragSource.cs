namespace Tactus.Blazor;

/// <summary>An element that hands out an item, like a palette: a list that it is dropped on gains it, and nothing loses it.</summary>
/// <typeparam name="T">The type of the item.</typeparam>
public sealed class DragSource<T> : DragDropArea<T>
{
    /// <summary>Gives the item for each drag.</summary>
    [Parameter, EditorRequired]
    public Func<T> CreateItem { get; set; } = null!;

    private protected override IEnumerable<(string, object?)> OwnAttributes =>
        [("role", "group"), ("aria-label", Label), ("aria-roledescription", "draggable"), ("tabindex", IsEnabled ? "0" : null)];

    private protected override DragDropInteraction CreateZone()
    {
        var zone = DragDropInteraction.ForSource(Browser, () => CreateItem());
        Browser.Options.Keys = [InteractionKey.Space];
        Browser.Keys.Subscribe(_ => zone.PickUp());
        return zone;
    }
}
