using Avalonia.Controls;

namespace Gallery.Pages;

public sealed partial class ViewerPage : UserControl
{
    public ViewerPage()
    {
        DataContext = new Slides();
        InitializeComponent();
    }
}
