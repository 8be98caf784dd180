using Avalonia.Controls;
using Tactus.Avalonia;

namespace Gallery.Pages;

public sealed partial class BoardPage : UserControl
{
    public BoardPage()
    {
        var board = new Board();
        DataContext = board;
        InitializeComponent();
        Stock.DragSource(board.NewCard);
    }
}
