using Microsoft.AspNetCore.Components.Rendering;
using Tactus.Signals;

namespace Tactus.Blazor;

/// <summary>
/// A row that slides aside to show <see cref="SwipeAction"/>s. One is open at a time in a page, and it closes at a tap anywhere, or
/// when its list scrolls. The left and right arrows open it, and a screen reader always has its actions. It has the attribute
/// <c>data-open</c>, and <c>data-armed</c> while letting go would commit.
/// </summary>
public sealed class SwipeRow : TrackArea<SwipeRowInteraction>
{
    private BoundValue<SwipeSide> _openSide = null!;
    private object? _item;

    /// <summary>The actions where a line starts, the outermost first.</summary>
    [Parameter]
    public RenderFragment? StartActions { get; set; }

    /// <summary>The actions where a line ends, the outermost first.</summary>
    [Parameter]
    public RenderFragment? EndActions { get; set; }

    /// <summary>The side whose actions show. Bind it with <c>@bind-OpenSide</c>.</summary>
    [Parameter]
    public SwipeSide OpenSide { get; set; }

    /// <summary>The new side, as it is let go or closed.</summary>
    [Parameter]
    public EventCallback<SwipeSide> OpenSideChanged { get; set; }

    /// <summary>Whether a swipe across most of the row runs the first action of that side. True by default.</summary>
    [Parameter]
    public bool FullSwipe { get; set; } = OptionDefaults.FullSwipe;

    /// <summary>What it shows, in a list with no <c>@key</c>. When it is given another, it is closed at once and commits nothing.</summary>
    [Parameter]
    public object? Item { get; set; }

    internal List<SwipeAction> Actions { get; } = [];

    private protected override string Kind => "row";

    private protected override bool LeavesText => false;

    private protected override IEnumerable<(string, object?)> OwnAttributes =>
    [
        ("class", "tactus-swipe"),
        ("role", GroupRole),
        ("aria-roledescription", "row with actions"),
        ("tabindex", IsEnabled ? "0" : null),
        ("data-open", Interaction.OpenSide.Value is not SwipeSide.None and var side ? side.ToString().ToLowerInvariant() : null),
    ];

    private protected override void BuildContent(RenderTreeBuilder builder)
    {
        builder.OpenElement(0, "div");
        builder.AddAttribute(1, "class", "tactus-swipe-content");
        builder.AddContent(2, ChildContent);
        builder.CloseElement();
        builder.AddContent(3, Strip(SwipeSide.Start, StartActions));
        builder.AddContent(4, Strip(SwipeSide.End, EndActions));
    }

    private protected override SwipeRowInteraction CreateTrack()
    {
        var row = new SwipeRowInteraction(Browser, Host.Frames)
        {
            ActionsWidth = side => Browser.Placement.Measured.ElementAtOrDefault(side - SwipeSide.Start).X,
            CanCommit = side => FullSwipe && FirstOn(side) is { IsEnabled: true },
        };
        _openSide = BoundValues.OpenSideOf(row, Host.Frames);
        Browser.Options.Measures = [".tactus-swipe-side > *"];
        Browser.Scrolled.Where(_ => !row.IsDragging.Value).Subscribe(_ => row.Close());
        row.IsArmed.Subscribe(isArmed => Browser.Flag("data-armed", isArmed));
        row.Committed.Select(side => FirstOn(side)?.OnClick ?? default)
            .Subscribe(commit => Host.Report(this, values: ReportState, events: () => Watch(commit.InvokeAsync))).AddTo(Bag);
        Bind(row.OpenSide);
        return row;
    }

    private protected override void ApplyTrackOptions()
    {
        if (!Equals(Item, _item))
        {
            _item = Item;
            _openSide.Restart(IfGiven(OpenSide));
        }

        _openSide.Take(IfGiven(OpenSide), animate: IsPlaced);
    }

    private protected override void ReportState()
    {
        Browser.Options.Hears = Interaction.OpenSide.Value != SwipeSide.None ? ScrollNews.Any : ScrollNews.None;
        Report(_openSide, Interaction.OpenSide.Value, OpenSideChanged);
    }

    private protected override double[] PoseAt(Vec2 position) => [position.X, Browser.Placement.LineWay];

    // Only the page knows the order of components that have come and gone.
    private SwipeAction? FirstOn(SwipeSide side) =>
        Actions.Find(action => action.Mark == Browser.Placement.Marks.ElementAtOrDefault(side - SwipeSide.Start));

    private RenderFragment Strip(SwipeSide side, RenderFragment? actions) => builder =>
    {
        builder.OpenElement(0, "div");
        builder.AddAttribute(1, "class", "tactus-swipe-side");
        builder.AddAttribute(2, "data-side", side == SwipeSide.Start ? "start" : "end");
        builder.AddAttribute(3, "hidden", !IsPlaced);
        builder.OpenElement(4, "div");
        builder.OpenComponent<CascadingValue<ActionStrip>>(5);
        builder.AddComponentParameter(6, nameof(CascadingValue<>.Value), new ActionStrip(this, Interaction.OpenSide.Value == side));
        builder.AddComponentParameter(7, nameof(CascadingValue<>.ChildContent), actions);
        builder.CloseComponent();
        builder.CloseElement();
        builder.CloseElement();
    };
}

/// <summary>The side of a row that an action is on.</summary>
internal sealed record ActionStrip(SwipeRow Row, bool IsOpen);
