using Avalonia.Controls;

namespace Gallery.Pages;

public sealed partial class FilesPage : UserControl
{
    public FilesPage()
    {
        DataContext = new FileTree();
        InitializeComponent();
    }
}
