using System.Collections.ObjectModel;

namespace Gallery.Pages;

public sealed class FileEntry(string name, IEnumerable<FileEntry>? children = null)
{
    public string Name => name;

    public ObservableCollection<FileEntry>? Children { get; } = children is null ? null : [.. children];

    public bool IsFolder => Children is not null;

    public bool IsOpen { get; set; }

    public bool IsLocked { get; init; }

    public FileEntry Copy() => new(name, Children?.Select(child => child.Copy()));

    public override string ToString() => name;
}

public sealed class FileTree
{
    public ObservableCollection<FileEntry> Entries { get; } =
    [
        new("Drafts",
            [new("Budget.ods"), new("Letter to the bank.odt"), new("Trip", [new("Route.gpx"), new("Tickets.pdf")])]) { IsOpen = true },
        new("Music", [new("Demo.flac"), new("Rehearsal.flac")]) { IsOpen = true },
        new("Archive", [new("Taxes.pdf")]),
        new("Empty", []),
        new("Notes.md"),
        new("Licence.txt") { IsLocked = true },
    ];

    public Func<object?, bool> CanDrag { get; } = entry => entry is FileEntry { IsLocked: false };

    public Func<object?, object?> Copy { get; } = entry => ((FileEntry)entry!).Copy();
}
