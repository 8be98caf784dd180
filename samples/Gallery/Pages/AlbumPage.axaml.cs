using Avalonia.Controls;

namespace Gallery.Pages;

public sealed partial class AlbumPage : UserControl
{
    public AlbumPage()
    {
        DataContext = new Album();
        InitializeComponent();
    }
}
