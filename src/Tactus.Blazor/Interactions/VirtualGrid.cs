using Microsoft.AspNetCore.Components.Rendering;
using Tactus.Signals;

namespace Tactus.Blazor;

/// <summary>
/// A grid of equal cells of any size, or of no end, that is panned with inertia. Only the cells in and near the view are read and
/// rendered. The wheel, the arrow keys, Page Up and Page Down move it too, and Enter retries what has failed to load.
/// Style <c>.tactus-grid-cell</c>.
/// </summary>
public sealed class VirtualGrid : InteractionArea<VirtualGridInteraction>
{
    private readonly Dictionary<(long Row, long Column), GridCell> _rendered = [];
    private GridRange _range;

    /// <summary>The data.</summary>
    [Parameter, EditorRequired]
    public GridSource? Source { get; set; }

    /// <summary>How a cell is shown. By default, as its value's text.</summary>
    [Parameter]
    public RenderFragment<GridCell>? CellTemplate { get; set; }

    /// <summary>How a cell is shown while it loads, or after that has failed. By default as a grey bar, or a button to retry.</summary>
    [Parameter]
    public RenderFragment<GridPlaceholder>? PlaceholderTemplate { get; set; }

    /// <inheritdoc cref="VirtualGridInteraction.CellSize"/>
    [Parameter]
    public Vec2 CellSize { get; set; } = OptionDefaults.CellSize;

    /// <inheritdoc cref="VirtualGridInteraction.ReadAhead"/>
    [Parameter]
    public int ReadAhead { get; set; } = OptionDefaults.ReadAhead;

    /// <inheritdoc cref="VirtualGridInteraction.HandsOver"/>
    [Parameter]
    public bool HandsOver { get; set; }

    private protected override IEnumerable<(string, object?)> OwnAttributes =>
    [
        ("class", "tactus-grid"),
        ("role", "grid"),
        ("tabindex", IsEnabled ? "0" : null),
        ("aria-rowcount", Json.Number(Source?.Rows ?? -1)),
        ("aria-colcount", Json.Number(Source?.Columns ?? -1)),
    ];

    private bool IsStale => _range != Interaction.Range || _rendered.Count != Interaction.Cells.Count
        || Interaction.Cells.Any(cell => _rendered.GetValueOrDefault((cell.Row, cell.Column)) is var shown && shown != cell);

    private protected override void BuildContent(RenderTreeBuilder builder)
    {
        _range = Interaction.Range;
        _rendered.Clear();
        foreach (var cell in Interaction.Cells)
        {
            _rendered[(cell.Row, cell.Column)] = cell;
        }

        builder.OpenElement(0, "div");
        builder.AddAttribute(1, "class", "tactus-grid-cells");
        builder.AddAttribute(2, "role", "rowgroup");
        builder.AddAttribute(3, "data-row", Json.Number(_range.Row));
        builder.AddAttribute(4, "data-column", Json.Number(_range.Column));
        for (var row = _range.Row; row < _range.Row + _range.Rows; row++)
        {
            builder.OpenElement(5, "div");
            builder.SetKey(row);
            builder.AddAttribute(6, "role", "row");
            builder.AddAttribute(7, "aria-rowindex", IndexFor(row));
            builder.AddContent(8, CellsOf(row));
            builder.CloseElement();
        }

        builder.CloseElement();
        builder.AddContent(9, ChildContent);
    }

    private protected override VirtualGridInteraction Create()
    {
        Browser.FollowsLines = Browser.Options.IsWatched = Browser.Options.LeavesMenus = true;
        var grid = new VirtualGridInteraction(Browser, Host.Frames);
        var figure = Host.Director.Add(Figure.Of(
            Browser, "grid", grid.Mover, position => [-position.X, -position.Y, Browser.Placement.LineWay, CellSize.X, CellSize.Y]));
        grid.Changed.Subscribe(_ => figure.Redraw());
        grid.Changed.Where(_ => IsStale).Subscribe(_ => StateHasChanged()).AddTo(Bag);
        Browser.Placed.Subscribe(_ => grid.Refresh());
        OfferKeys(grid);
        return grid;
    }

    private protected override void ApplyOptions()
    {
        (Interaction.CellSize, Interaction.ReadAhead, Interaction.HandsOver) = (CellSize, ReadAhead, HandsOver);
        if (Interaction.Source != Source)
        {
            Interaction.Source = Source;
        }
    }

    // ARIA counts from one, and has no number for what lies before that.
    private static string? IndexFor(long index) => index < 0 ? null : Json.Number(index + 1);

    private RenderFragment CellsOf(long row) => builder =>
    {
        for (var column = _range.Column; column < _range.Column + _range.Columns; column++)
        {
            builder.OpenElement(0, "div");
            builder.SetKey(column);
            builder.AddAttribute(1, "class", "tactus-grid-cell");
            builder.AddAttribute(2, "role", "gridcell");
            builder.AddAttribute(3, "aria-colindex", IndexFor(column));
            if (_rendered.TryGetValue((row, column), out var cell))
            {
                builder.AddAttribute(4, "aria-busy", cell.Value is GridPlaceholder { Error: null } ? "true" : null);
                if (cell.Value is GridPlaceholder missing)
                {
                    builder.AddContent(5, PlaceholderTemplate ?? ShowMissing, missing);
                }
                else
                {
                    builder.AddContent(6, CellTemplate ?? ShowValue, cell);
                }
            }

            builder.CloseElement();
        }
    };

    private static RenderFragment ShowValue(GridCell cell) => builder => builder.AddContent(0, cell.Value);

    private RenderFragment ShowMissing(GridPlaceholder missing) => builder =>
    {
        if (missing.Error is null)
        {
            builder.AddMarkupContent(0, """<div class="tactus-grid-loading"></div>""");
            return;
        }

        builder.OpenElement(1, "button");
        builder.AddAttribute(2, "type", "button");
        builder.AddAttribute(3, "class", "tactus-grid-retry");
        builder.AddAttribute(4, "tabindex", "-1");
        builder.AddAttribute(5, "aria-label", "Retry");
        builder.AddAttribute(6, "onclick", EventCallback.Factory.Create(this, missing.Retry));
        builder.CloseElement();
    };
}
