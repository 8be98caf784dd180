using Avalonia.Collections;

namespace Tactus.Avalonia;

/// <summary>Lays out one side's actions in the room that a row has uncovered, the first at the row's edge.</summary>
internal sealed class ActionStrip : Panel
{
    private readonly SwipeSide _side;

    public ActionStrip(SwipeSide side)
    {
        (_side, ClipToBounds) = (side, true);
        Actions.CollectionChanged += (_, _) =>
        {
            Children.Clear();
            Children.AddRange(Actions);
        };
    }

    public AvaloniaList<SwipeAction> Actions { get; } = [];

    /// <summary>How wide the actions ask to be.</summary>
    public double Needed { get; private set; }

    /// <summary>The action that a full swipe commits.</summary>
    public SwipeAction? First => Actions.FirstOrDefault(action => action.IsVisible);

    /// <summary>Whether the first takes all the room, to show that letting go commits it.</summary>
    public bool IsArmed
    {
        get;
        set
        {
            field = value;
            InvalidateArrange();
        }
    }

    protected override Size MeasureOverride(Size availableSize)
    {
        Needed = 0;
        foreach (var action in Actions)
        {
            action.Measure(availableSize.WithWidth(double.PositiveInfinity));
            Needed += action.DesiredSize.Width;
        }

        // Its width is the row's to give, but a change of it must reach the row.
        return new Size(Needed, 0);
    }

    protected override Size ArrangeOverride(Size finalSize)
    {
        // With too little room they keep their widths, and slide out from under the row's edge.
        var room = Math.Max(finalSize.Width, Needed);
        var (at, first) = (finalSize.Width - room, IsArmed ? First : null);
        foreach (var action in Actions)
        {
            var width = first is not null ? (action == first ? room : 0) : Needed > 0 ? room * action.DesiredSize.Width / Needed : 0;
            action.Arrange(new Rect(_side == SwipeSide.Start ? at : finalSize.Width - at - width, 0, width, finalSize.Height));
            at += width;
        }

        return finalSize;
    }
}
