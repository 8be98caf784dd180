using Avalonia.Controls.Presenters;
using Avalonia.Controls.Templates;
using Avalonia.Input;
using Avalonia.Interactivity;
using Avalonia.Media;

namespace Tactus.Avalonia;

/// <summary>A grid of any size, or none, that is panned with inertia and only has controls for the cells in and near its view.</summary>
public sealed class VirtualGrid : Control
{
    /// <summary>Defines <see cref="Source"/>.</summary>
    public static readonly StyledProperty<GridSource?> SourceProperty =
        AvaloniaProperty.Register<VirtualGrid, GridSource?>(nameof(Source));

    /// <summary>Defines <see cref="CellSize"/>.</summary>
    public static readonly StyledProperty<Size> CellSizeProperty =
        AvaloniaProperty.Register<VirtualGrid, Size>(nameof(CellSize), new(OptionDefaults.CellSize.X, OptionDefaults.CellSize.Y));

    /// <summary>Defines <see cref="ReadAhead"/>.</summary>
    public static readonly StyledProperty<int> ReadAheadProperty =
        AvaloniaProperty.Register<VirtualGrid, int>(nameof(ReadAhead), OptionDefaults.ReadAhead);

    /// <summary>Defines <see cref="CellTemplate"/>.</summary>
    public static readonly StyledProperty<IDataTemplate?> CellTemplateProperty =
        AvaloniaProperty.Register<VirtualGrid, IDataTemplate?>(nameof(CellTemplate));

    /// <summary>Defines <see cref="PlaceholderTemplate"/>.</summary>
    public static readonly StyledProperty<IDataTemplate?> PlaceholderTemplateProperty =
        AvaloniaProperty.Register<VirtualGrid, IDataTemplate?>(nameof(PlaceholderTemplate));

    /// <summary>Defines <see cref="HandsOver"/>.</summary>
    public static readonly StyledProperty<bool> HandsOverProperty =
        AvaloniaProperty.Register<VirtualGrid, bool>(nameof(HandsOver));

    // Apart, so that neither template is ever given what is meant for the other.
    private readonly CellPool _data;
    private readonly CellPool _placeholders;

    /// <summary>Creates a grid with no data.</summary>
    public VirtualGrid()
    {
        (ClipToBounds, Focusable) = (true, true);
        Interaction = new VirtualGridInteraction(this.Gestures(), this.Frames());
        (_data, _placeholders) = (new(Adopt), new(Adopt));
        Interaction.Changed.Subscribe(_ => Realize());
        this.Gestures().Presence.Subscribe(_ => Connect());
        AddHandler(KeyDownEvent, OrderCellsForTab, RoutingStrategies.Tunnel);
        AddHandler(GotFocusEvent, RevealFocusedCell);
    }

    /// <summary>The data.</summary>
    public GridSource? Source { get => GetValue(SourceProperty); set => SetValue(SourceProperty, value); }

    /// <inheritdoc cref="VirtualGridInteraction.CellSize"/>
    public Size CellSize { get => GetValue(CellSizeProperty); set => SetValue(CellSizeProperty, value); }

    /// <inheritdoc cref="VirtualGridInteraction.ReadAhead"/>
    public int ReadAhead { get => GetValue(ReadAheadProperty); set => SetValue(ReadAheadProperty, value); }

    /// <summary>How a cell's data is shown.</summary>
    public IDataTemplate? CellTemplate { get => GetValue(CellTemplateProperty); set => SetValue(CellTemplateProperty, value); }

    /// <summary>How a <see cref="GridPlaceholder"/> is shown. By default as a grey bar, or after a failure, a button to retry.</summary>
    public IDataTemplate? PlaceholderTemplate
    {
        get => GetValue(PlaceholderTemplateProperty);
        set => SetValue(PlaceholderTemplateProperty, value);
    }

    /// <inheritdoc cref="VirtualGridInteraction.HandsOver"/>
    public bool HandsOver { get => GetValue(HandsOverProperty); set => SetValue(HandsOverProperty, value); }

    /// <summary>The interaction, to scroll from code and to follow the offset.</summary>
    public VirtualGridInteraction Interaction { get; }

    private IEnumerable<KeyValuePair<(long Row, long Column), ContentPresenter>> Cells => _data.Shown.Concat(_placeholders.Shown);

    private (long Row, long Column)? FocusedCell => !IsKeyboardFocusWithin || IsFocused ? null
        : Cells.Where(cell => cell.Value.IsKeyboardFocusWithin).Select(cell => ((long, long)?)cell.Key).FirstOrDefault();

    /// <inheritdoc/>
    public override void Render(DrawingContext context) => context.FillRectangle(Brushes.Transparent, new Rect(Bounds.Size));

    /// <inheritdoc/>
    protected override Size MeasureOverride(Size availableSize)
    {
        foreach (var (_, cell) in Cells)
        {
            cell.Measure(CellSize);
        }

        return default;
    }

    /// <inheritdoc/>
    protected override Size ArrangeOverride(Size finalSize)
    {
        foreach (var ((row, column), cell) in Cells)
        {
            cell.Arrange(Interaction.BoundsOf(row, column).ToRect());
        }

        return finalSize;
    }

    /// <inheritdoc/>
    protected override void OnPropertyChanged(AvaloniaPropertyChangedEventArgs change)
    {
        base.OnPropertyChanged(change);
        if (change.Property == SourceProperty)
        {
            // The focused cell's item is gone with its source.
            if (FocusedCell is not null)
            {
                Focus();
            }

            Connect();
        }
        else if (change.Property == HandsOverProperty)
        {
            Interaction.HandsOver = HandsOver;
        }
        else if (change.Property == BoundsProperty || change.Property.OwnerType == typeof(VirtualGrid))
        {
            (Interaction.CellSize, Interaction.ReadAhead) = ((CellSize.Width, CellSize.Height), ReadAhead);
        }
    }

    /// <inheritdoc/>
    protected override void OnKeyDown(KeyEventArgs e)
    {
        base.OnKeyDown(e);
        Keys.Offer(e, Interaction, isFromContent: e.Source != this);
    }

    // Only while in a window, or a source that lives on would keep the grid alive.
    private void Connect() => Interaction.Source = this.Gestures().Presence.Value ? Source : null;

    private void RevealFocusedCell(object? sender, FocusChangedEventArgs e)
    {
        // A cell must not move under the pointer that has just pressed it.
        if (e.NavigationMethod != NavigationMethod.Pointer && !Interaction.Mover.IsHeld && FocusedCell is var (row, column))
        {
            Interaction.BringIntoView(row, column);
        }
    }

    // Tab goes by the order of the children, which recycling has shuffled. The cell after the focused one must exist, too.
    private void OrderCellsForTab(object? sender, KeyEventArgs e)
    {
        if (e.Key == Key.Tab)
        {
            if (FocusedCell is var (row, column))
            {
                Interaction.BringIntoView(row, column);
                UpdateLayout();
            }

            foreach (var (index, cell) in Cells.OrderBy(cell => cell.Key).Index())
            {
                VisualChildren.Move(VisualChildren.IndexOf(cell.Value), index);
            }
        }
    }

    private void Realize()
    {
        if (FocusedCell is var (row, column) && (row >= Source?.Rows || column >= Source?.Columns))
        {
            Focus();
        }

        _data.Show(Interaction.Cells.Where(cell => cell.Value is not GridPlaceholder), CellTemplate);
        _placeholders.Show(
            Interaction.Cells.Where(cell => cell.Value is GridPlaceholder), PlaceholderTemplate ?? PlaceholderCell.DataTemplate);
        InvalidateMeasure();
    }

    private void Adopt(Control cell)
    {
        LogicalChildren.Add(cell);
        VisualChildren.Add(cell);
    }
}
