using System.Collections.ObjectModel;
using Tactus;

namespace Gallery.Pages;

public sealed record Track(string Title, string Key, string Length)
{
    public override string ToString() => Title;
}

public sealed class Playlist
{
    private static readonly string[] Forms = ["Prelude", "Nocturne", "Waltz", "Study", "Ballad"];
    private static readonly string[] Keys = ["C major", "A minor", "G major", "E minor", "F major", "D minor", "B minor"];

    public ObservableCollection<Track> Tracks { get; } =
        [.. Enumerable.Range(0, 60)
            .Select(n => new Track($"{Forms[n % 5]} no. {(n / 5) + 1}", Keys[n % 7], $"{2 + (n % 4)}:{n * 17 % 60:00}"))];

    /// <summary>A make-believe server has to agree first, and takes its time.</summary>
    public Func<DropProposal, Task> Save { get; } = async drop =>
    {
        await Task.Delay(TimeSpan.FromMilliseconds(400));
        drop.Apply();
    };
}
