namespace Tactus;

/// <summary>A block of a grid's cells. The default is empty.</summary>
/// <param name="Row">The first row. In an endless grid it may be negative.</param>
/// <param name="Column">The first column.</param>
/// <param name="Rows">How many rows.</param>
/// <param name="Columns">How many columns.</param>
public readonly record struct GridRange(long Row, long Column, long Rows, long Columns)
{
    /// <summary>Whether a cell is in the block.</summary>
    public bool Contains(long row, long column) => row >= Row && row - Row < Rows && column >= Column && column - Column < Columns;

    internal bool Overlaps(GridRange other) => other.Contains(Math.Max(Row, other.Row), Math.Max(Column, other.Column))
        && Contains(Math.Max(Row, other.Row), Math.Max(Column, other.Column));
}

/// <summary>One cell of a grid, as its source gave it.</summary>
/// <param name="Row">Its row.</param>
/// <param name="Column">Its column.</param>
/// <param name="Value">Its data.</param>
public readonly record struct GridCell(long Row, long Column, object? Value);
