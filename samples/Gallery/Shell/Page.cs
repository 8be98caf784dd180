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
        new("cards", "Cards", "Throw them, and catch them in flight. Each is one line of XAML.", () => new CardsPage()),
        new("photos", "Photos", "Drag, pinch and turn them all at once, or use the wheel. They are ticklish, too.", () => new PhotosPage()),
        new("viewer", "Photo viewer", "Zoom in, drag past the edge to turn the page, and drag down to put it away: all in one stroke.",
            () => new ViewerPage()),
        new("mail", "Mail", "The sheet opens before its list scrolls. Swipe a row, or pull the list down to refresh.", () =>
            new MailPage()),
        new("board", "Board", "Drag a card, or hold it on a touchscreen. From the keyboard: Space, the arrows, Space.",
            () => new BoardPage()),
        new("files", "File tree", "Drop before, after or into; a closed folder opens if you linger. Ctrl copies.", () => new FilesPage()),
        new("album", "Photo grid", "Select several and drag them together. The arrow keys move in two dimensions.", () => new AlbumPage()),
        new("playlist", "Table", "Drag a row by its grip. It waits in its gap until a slow server has agreed.", () => new PlaylistPage()),
        new("marquee", "Marquee", "Shift adds and Ctrl toggles. Alt or a second finger locks the shape.", () => new MarqueePage()),
        new("nodes", "Node editor", "Drag nodes, or select with a marquee. The middle button or a finger pans. It is all bindings.",
            () => new NodesPage()),
        new("shapes", "Drawn shapes", "Draw a shape once, and it is a gesture.", () => new ShapesPage()),
        new("slide", "Slide to action", "It fires once, on release at the end, and otherwise springs back.", () => new SlidePage()),
        new("grid", "Virtual grid", "Only the cells in view exist or are fetched, so a billion rows cost what a hundred do.",
            () => new GridPage()),
        new("feed", "Endless feed", "A throttled search, pages that load at the bottom, and a server that needs retrying.",
            () => new FeedPage()),
    ];
}
