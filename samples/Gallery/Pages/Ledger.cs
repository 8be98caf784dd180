using Tactus;

namespace Gallery.Pages;

/// <summary>A billion rows on a make-believe server, which is slow and can be cut off.</summary>
public sealed class Ledger
{
    public const long Rows = 1_000_000_000;

    public Ledger() => Cells = new AsyncGridSource<string>(Fetch, rows: Rows, columns: 26) { BlockRows = 8, BlockColumns = 26 };

    public AsyncGridSource<string> Cells { get; }

    public bool IsOffline { get; set; }

    private async Task<string[,]> Fetch(GridRange block, CancellationToken cancellation)
    {
        await Task.Delay(TimeSpan.FromMilliseconds(400), cancellation);
        var cells = IsOffline ? throw new IOException("The server is not answering.") : new string[block.Rows, block.Columns];
        for (var row = 0; row < block.Rows; row++)
        {
            for (var column = 0; column < block.Columns; column++)
            {
                cells[row, column] = $"{(char)('A' + block.Column + column)} {block.Row + row + 1:N0}";
            }
        }

        return cells;
    }
}
