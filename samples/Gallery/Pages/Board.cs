using System.Collections.ObjectModel;

namespace Gallery.Pages;

public sealed record Card(string Title, string Note = "")
{
    /// <summary>What a screen reader says.</summary>
    public override string ToString() => Title;
}

public sealed record Column(string Title, ObservableCollection<Card> Cards);

public sealed class Board
{
    private int _made;

    public IReadOnlyList<Column> Columns { get; } =
    [
        new("To do",
        [
            new("Sketch the onboarding"),
            new("Choose a map provider", "Compare prices, offline tiles and the terms for caching."),
            new("Write the release notes"),
            new("Offline mode", "Queue edits while there is no network, and merge them when it is back. Conflicts go to the newer edit."),
            new("Translate the settings"),
            new("Trim the start-up time", "Under a second on the oldest phone."),
            new("Audit the colours"),
            new("Plan the beta"),
        ]),
        new("Doing", [new("Dark theme"), new("Search", "Typos should still find things."), new("Share sheet")]),
        new("Done", [new("App icon"), new("Sign-in", "With a passkey.")]),
    ];

    public Card NewCard() => new($"New card {++_made}");

    public void Delete(object? card)
    {
        foreach (var column in Columns)
        {
            column.Cards.Remove((Card)card!);
        }
    }
}
