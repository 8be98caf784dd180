using Avalonia.Controls;

namespace Gallery.Pages;

public sealed partial class NodesPage : UserControl
{
    public NodesPage()
    {
        DataContext = new Graph();
        InitializeComponent();
    }
}
