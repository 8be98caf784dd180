using Avalonia.Controls;
using Gallery.Pages;

namespace Gallery.Shell;

public sealed record Page(string Id, string Title, string Lead, Func<Control> Create)
{
    public static IReadOnlyList<Page> All { get; } =
    [
        new("pad", "Gesture pad", "Every recognizer on one element. For two fingers with a mouse, switch on the inspector and hold Alt.",
            () => new PadPage()),
        new("conflicts", "Conflicts", "Gestures that want the same finger, and the one line that settles each.", () => new ConflictsPage()),
    ];
}
