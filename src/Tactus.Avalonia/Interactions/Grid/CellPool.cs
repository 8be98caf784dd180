using Avalonia.Controls.Presenters;
using Avalonia.Controls.Templates;

namespace Tactus.Avalonia;

/// <summary>Presenters for a grid's cells. Each stays with its cell while that is shown, and is then kept for another.</summary>
internal sealed class CellPool(Action<Control> adopt)
{
    private readonly Stack<ContentPresenter> _spare = new();
    private readonly Dictionary<(long Row, long Column), object?> _wanted = [];

    public Dictionary<(long Row, long Column), ContentPresenter> Shown { get; } = [];

    public void Show(IEnumerable<GridCell> cells, IDataTemplate? template)
    {
        _wanted.Clear();
        foreach (var (row, column, value) in cells)
        {
            _wanted[(row, column)] = value;
        }

        foreach (var (key, cell) in Shown)
        {
            // As in a list box, the cell with the focus keeps its item while it is out of view, or typing would edit another.
            if (!_wanted.ContainsKey(key) && !cell.IsKeyboardFocusWithin)
            {
                Shown.Remove(key);
                _spare.Push(cell);
            }
        }

        foreach (var (key, value) in _wanted)
        {
            if (Shown.TryGetValue(key, out var cell) || _spare.TryPop(out cell))
            {
                Shown[key] = cell;
                (cell.ContentTemplate, cell.Content, cell.IsVisible) = (template, value, true);
            }
            else
            {
                adopt(Shown[key] = new ContentPresenter { ContentTemplate = template, Content = value });
            }
        }

        foreach (var cell in _spare)
        {
            cell.IsVisible = false;
        }
    }
}
