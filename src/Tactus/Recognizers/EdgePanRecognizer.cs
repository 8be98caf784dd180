namespace Tactus;

/// <summary>A side of an element.</summary>
public enum Edge
{
    /// <summary>The left side.</summary>
    Left,

    /// <summary>The right side.</summary>
    Right,

    /// <summary>The top side.</summary>
    Top,

    /// <summary>The bottom side.</summary>
    Bottom,
}

/// <summary>A pan inward from an edge of its element. A press elsewhere fails it at once, so that nobody waits for it.</summary>
public sealed class EdgePanRecognizer : ContinuousRecognizer
{
    /// <summary>The edge, in the element's own space. Left by default.</summary>
    public Edge Edge { get; set => SetOption(ref field, Check.Defined(value)); }

    /// <inheritdoc/>
    protected override Movements WantedMovements => Edge is Edge.Left or Edge.Right ? Movements.Horizontal : Movements.Vertical;

    internal override Genre Genre => Genre.Stroke;

    internal override Measures Measures => Measures.Velocity;

    /// <inheritdoc/>
    protected override void OnDown(in PointerSample sample)
    {
        var (at, size) = (Element!.FromRoot(sample.Position), Element.Size);
        var inset = Math.Abs(Edge switch
        {
            Edge.Left => at.X,
            Edge.Right => size.X - at.X,
            Edge.Top => at.Y,
            _ => size.Y - at.Y,
        });
        if (Pointers.PeakCount == 1 && inset > Thresholds.EdgeWidth)
        {
            Fail(FailureReason.MovedTooFar, new("missed the edge by", inset, Thresholds.EdgeWidth, "px"));
        }
    }

    /// <inheritdoc/>
    protected override void OnMove()
    {
        if (!HasBegun && Pointers.Translation.Length > Thresholds.Slop)
        {
            BeginIfHeading(Element!.FromRoot(Pointers.Position) - Element.FromRoot(Pointers.Position - Pointers.Translation), Edge switch
            {
                Edge.Left => Directions.Right,
                Edge.Right => Directions.Left,
                Edge.Top => Directions.Down,
                _ => Directions.Up,
            });
        }
    }

    /// <inheritdoc/>
    protected override void OnUp(in PointerSample sample) => EndIfTooFew(Travel);
}
