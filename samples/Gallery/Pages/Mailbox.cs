using System.Collections.ObjectModel;

namespace Gallery.Pages;

public sealed record Letter(Mailbox Box, int Number, string Sender, string Subject)
{
    public string Initial => Sender[..1];

    public void Archive() => Box.Letters.Remove(this);

    public void Pin() => Box.Letters.Move(Box.Letters.IndexOf(this), 0);

    public void Snooze() => Box.Letters.Move(Box.Letters.IndexOf(this), Box.Letters.Count - 1);
}

/// <summary>An inbox, to which a slow server adds a letter at each refresh.</summary>
public sealed class Mailbox
{
    private static readonly string[] Senders =
        ["Amara Diallo", "Jonas Weber", "Mei Tanaka", "Rafael Costa", "Ingrid Holm", "Tomas Novak", "Priya Nair"];
    private static readonly string[] Subjects =
        ["Lunch on Thursday?", "The boat leaves at nine", "Notes from the review", "Your keys are at the desk", "Photos from the ridge"];

    private int _written;

    public Mailbox() => Letters = [.. Enumerable.Range(0, 500).Select(_ => Write())];

    public ObservableCollection<Letter> Letters { get; }

    public async Task Fetch()
    {
        await Task.Delay(TimeSpan.FromSeconds(1.2));
        Letters.Insert(0, Write());
    }

    private Letter Write() => new(this, ++_written, Senders[_written % Senders.Length], Subjects[_written % Subjects.Length]);
}
