using Avalonia.Controls;

namespace Gallery.Pages;

public sealed partial class PlaylistPage : UserControl
{
    public PlaylistPage()
    {
        DataContext = new Playlist();
        InitializeComponent();
    }
}
