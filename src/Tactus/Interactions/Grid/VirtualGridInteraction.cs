using Tactus.Signals;

namespace Tactus;

/// <summary>
/// Pans a grid of equal cells with inertia, and keeps the data of those in and near the view. Its cost depends on the view
/// alone. The host lays out <see cref="Cells"/> by <see cref="BoundsOf"/> whenever <see cref="Changed"/> emits.
/// </summary>
public sealed class VirtualGridInteraction : Interaction
{
    private const long MostCells = 1_000_000;

    // A double still tells thousandths of a pixel apart out here.
    private const double FarthestPx = 1e12;

    private readonly DraggableInteraction _content;
    private readonly Dictionary<(long Row, long Column), GridCell> _cells = [];
    private readonly Relay<VirtualGridInteraction> _changed = Notices<VirtualGridInteraction>();
    private readonly DisposeBag _sourceLink = new();
    private readonly Ticker _collector;
    private bool _isComplete;
    private bool _isReading;
    private bool _isDisposed;

    /// <summary>Makes an element the view of a grid.</summary>
    public VirtualGridInteraction(GestureElement viewport, IFrameClock clock)
        : base(viewport)
    {
        _collector = new Ticker(clock, Collect);
        _content = new DraggableInteraction(viewport, clock)
        {
            FromRoot = viewport.FromRoot,
            Home = () => default,
            Bounds = FindLimits,
            Inertia = new Decay(),
            RubberBand = new RubberBand(),
            ReturnsOnCancel = false,
        }.AddTo(Bag);
        (Pan.Name, Pan.AcceptsScroll) = ("grid", true);
        Own(Pan, static _ => { });
        Link = _content.Mover;
        Offset = _content.Offset.Derive(offset => -offset);
        Offset.Subscribe(_ => Load()).AddTo(Bag);
        _sourceLink.AddTo(Bag);
    }

    /// <summary>The recognizer, for its signals and for relations.</summary>
    public PanRecognizer Pan => _content.Pan;

    /// <inheritdoc cref="DraggableInteraction.HandsOver"/>
    public bool HandsOver { get => _content.HandsOver; set => _content.HandsOver = value; }

    /// <summary>What stands for it in a chain. Its position is the negative of <see cref="Offset"/>.</summary>
    public Mover Mover => _content.Mover;

    /// <summary>The data. Until it is set to null, or this is disposed, the source keeps the grid alive.</summary>
    public GridSource? Source
    {
        get;
        set
        {
            if (field != value)
            {
                field?.Show(this, default);
                _sourceLink.Clear();
                (field = value)?.Invalidated.Subscribe(Forget).AddTo(_sourceLink);
            }

            Forget(null);
        }
    }

    /// <summary>The width and height of every cell. 100 by 40 by default.</summary>
    public Vec2 CellSize
    {
        get;
        set
        {
            field = (Check.Positive(value.X), Check.Positive(value.Y));
            Refresh();
        }
    } = OptionDefaults.CellSize;

    /// <summary>How many rows and columns beyond each edge of the view are read ahead. 1 by default.</summary>
    public int ReadAhead
    {
        get;
        set
        {
            field = Check.AtLeast(value, 0);
            Refresh();
        }
    } = OptionDefaults.ReadAhead;

    /// <summary>The point of the grid that is at the view's top left corner, in pixels from that of cell 0, 0.</summary>
    public ReadOnlyVariable<Vec2> Offset { get; }

    /// <summary>The block that is in view, with its margin.</summary>
    public GridRange Range { get; private set; }

    /// <summary>The cells of <see cref="Range"/>, in no order.</summary>
    public IReadOnlyCollection<GridCell> Cells => _cells.Values;

    /// <summary>Emits when the cells, their data or their places have changed.</summary>
    public Signal<VirtualGridInteraction> Changed => _changed;

    /// <summary>Where a cell is, in the view's own space.</summary>
    public Box BoundsOf(long row, long column) =>
        new((column * CellSize.X) - Offset.Value.X, (row * CellSize.Y) - Offset.Value.Y, CellSize.X, CellSize.Y);

    /// <summary>Brings a cell to the view's top left corner, or as near as the grid's end allows.</summary>
    public void ScrollTo(long row, long column, bool animate = false) =>
        _content.MoveTo((-column * CellSize.X, -row * CellSize.Y), animate);

    /// <summary>Scrolls just far enough to show a cell whole, or to fill the view with the cell if the cell is the larger.</summary>
    public void BringIntoView(long row, long column, bool animate = false)
    {
        var cell = new Box(column * CellSize.X, row * CellSize.Y, CellSize.X, CellSize.Y);
        var offset = cell.OffsetsWithin(new Box(0, 0, Element.Size.X, Element.Size.Y)).Clamp(_content.RestingOffset);
        if (offset != _content.RestingOffset)
        {
            _content.MoveTo(offset, animate);
        }
    }

    /// <summary>Takes the view's size again. A host calls this when it has changed.</summary>
    public void Refresh()
    {
        var rest = _content.RestingOffset;
        if (!_content.IsDragging.Value && Source is not null && FindLimits().Clamp(rest) != rest)
        {
            _content.MoveTo(rest, animate: false);
        }

        Load();
    }

    private protected override void Abort()
    {
        _content.Dispose();
        (_isDisposed, _collector.IsRunning) = (true, false);
        Source?.Show(this, default);
    }

    private protected override bool OnKey(InteractionKey key)
    {
        if (key == InteractionKey.Enter
            && Cells.Select(cell => cell.Value).OfType<GridPlaceholder>().FirstOrDefault(each => each.Error is not null) is { } failed)
        {
            failed.Retry();
            return true;
        }

        Vec2? distance = key switch
        {
            InteractionKey.PageUp => (0, -Element.Size.Y),
            InteractionKey.PageDown => (0, Element.Size.Y),
            _ => Arrows.Heading(key, Element.FromRoot) is { } heading ? (heading.X * CellSize.X, heading.Y * CellSize.Y) : null,
        };
        if (distance is not null)
        {
            _content.MoveTo(_content.RestingOffset - distance.Value);
        }

        return distance is not null;
    }

    private static (double Start, double Size) Limits(long? count, double cell, double view) =>
        count is { } finite ? (-Math.Max(0, (finite * cell) - view), Math.Max(0, (finite * cell) - view)) : (-FarthestPx, 2 * FarthestPx);

    private Box FindLimits()
    {
        var (across, down) = (Limits(Source?.Columns, CellSize.X, Element.Size.X), Limits(Source?.Rows, CellSize.Y, Element.Size.Y));
        return new Box(across.Start, down.Start, across.Size, down.Size);
    }

    private (long First, long Count) InView(long? count, double offset, double cell, double view)
    {
        var (first, end) = ((long)Math.Floor(offset / cell) - ReadAhead, (long)Math.Ceiling((offset + view) / cell) + ReadAhead);
        (first, end) = count is { } finite ? (Math.Clamp(first, 0, finite), Math.Clamp(end, 0, finite)) : (first, end);
        return (first, view > 0 ? end - first : 0);
    }

    private void Collect()
    {
        Source?.Collect();
        _collector.IsRunning &= Source?.NeedsFrames == true;
    }

    private void Forget(GridRange? range)
    {
        Evict(key => range?.Contains(key.Row, key.Column) != false);
        _isComplete = false;
        Refresh();
    }

    private void Evict(Func<(long Row, long Column), bool> match)
    {
        foreach (var key in _cells.Keys.Where(match).ToList())
        {
            _cells.Remove(key);
        }
    }

    private GridRange FindRange()
    {
        var rows = InView(Source is null ? 0 : Source.Rows, Offset.Value.Y, CellSize.Y, Element.Size.Y);
        var columns = InView(Source is null ? 0 : Source.Columns, Offset.Value.X, CellSize.X, Element.Size.X);
        var range = new GridRange(rows.First, columns.First, rows.Count, columns.Count);
        return (double)range.Rows * range.Columns <= MostCells ? range
            : throw new InvalidOperationException($"{range.Rows} by {range.Columns} cells would be in view, and the limit is a million.");
    }

    private void Load()
    {
        if ((FindRange() != Range || !_isComplete) && !_isReading)
        {
            ReadMissing();
        }

        _collector.IsRunning = !_isDisposed && Source?.NeedsFrames == true;
        _changed.Emit(this);
    }

    // What a source invalidates while it is being read is read at the next change, or the two could go on for ever.
    private void ReadMissing()
    {
        try
        {
            (_isReading, _isComplete) = (true, false);
            Source?.Show(this, _isDisposed ? default : FindRange());

            // Only now, since a loader may have told new counts.
            Range = FindRange();
            Evict(key => !Range.Contains(key.Row, key.Column));
            for (var i = 0L; i < Range.Rows * Range.Columns; i++)
            {
                var (row, column) = (Range.Row + (i / Range.Columns), Range.Column + (i % Range.Columns));
                if (!_cells.ContainsKey((row, column)) && Source is { } source)
                {
                    _cells[(row, column)] = new GridCell(row, column, source.Read(row, column));
                }
            }

            _isComplete = _cells.Count == Range.Rows * Range.Columns;
        }
        finally
        {
            _isReading = false;
        }
    }
}
