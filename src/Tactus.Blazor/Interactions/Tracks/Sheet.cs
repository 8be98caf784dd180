using System.ComponentModel;
using Microsoft.AspNetCore.Components.Rendering;

namespace Tactus.Blazor;

/// <summary>
/// A panel that slides in from an edge and rests at detents: a bottom sheet, or a drawer. It lies over the window, or with
/// <c>position: absolute</c> over a box, and takes no input where it does not show. A modal sheet covers the window wherever it is
/// written, and keeps the page from scrolling. The arrow keys step through its detents, and Escape and Back dismiss it. It has the
/// attribute <c>data-open</c>; style <c>.tactus-sheet-panel</c> and <c>.tactus-sheet-scrim</c>.
/// </summary>
public sealed class Sheet : TrackArea<SheetInteraction>
{
    private BoundValue<bool> _isOpen = null!;
    private BoundValue<int> _detent = null!;

    /// <summary>Whether it is open. Bind it with <c>@bind-IsOpen</c>.</summary>
    [Parameter]
    public bool IsOpen { get; set; }

    /// <summary>Whether the user has left it open, as it is let go or dismissed.</summary>
    [Parameter]
    public EventCallback<bool> IsOpenChanged { get; set; }

    /// <summary>Where it can rest, such as <c>120, 50%, content</c>. By default, at its content's size.</summary>
    [Parameter]
    public string Detents { get; set; } = string.Join(", ", OptionDefaults.Detents);

    /// <summary>The index of the detent that it rests at when it is open. Bind it with <c>@bind-Detent</c>.</summary>
    [Parameter]
    public int Detent { get; set; }

    /// <summary>The new index, as it is let go.</summary>
    [Parameter]
    public EventCallback<int> DetentChanged { get; set; }

    /// <summary>The edge that it comes from, which right-to-left text mirrors. The bottom by default.</summary>
    [Parameter]
    public Edge Edge { get; set; } = OptionDefaults.SheetEdge;

    /// <summary>Whether it has a scrim, and keeps the focus until it closes and gives that back. True by default.</summary>
    [Parameter]
    public bool IsModal { get; set; } = OptionDefaults.IsModal;

    /// <inheritdoc cref="SheetInteraction.CanDismiss"/>
    [Parameter]
    public bool CanDismiss { get; set; } = OptionDefaults.CanDismiss;

    /// <inheritdoc cref="SheetInteraction.OpensFromEdge"/>
    [Parameter]
    public bool OpensFromEdge { get; set; }

    /// <summary>Whether it has a small bar that shows it can be dragged. True by default.</summary>
    [Parameter]
    public bool ShowsGrip { get; set; } = OptionDefaults.ShowsGrip;

    /// <summary>Raised when the user would close it. Cancelling, before the handler first awaits, keeps it open.</summary>
    [Parameter]
    public EventCallback<CancelEventArgs> OnDismissing { get; set; }

    private protected override string Kind => "sheet";

    private protected override BrowserElement Inside => field ??= AddPart(".tactus-sheet-panel");

    private protected override IEnumerable<(string, object?)> OwnAttributes =>
    [
        ("class", "tactus-sheet"),
        ("role", !IsShown ? null : IsModal ? "dialog" : "region"),
        ("aria-modal", IsShown && IsModal ? "true" : null),
        ("aria-hidden", IsShown ? null : "true"),
        ("tabindex", IsShown ? "0" : "-1"),
        ("data-edge", Edge.ToString().ToLowerInvariant()),
        ("data-open", IsShown),
        ("data-fits", Interaction.Detents.Contains(Tactus.Detent.Content)),
        ("data-grip", ShowsGrip),
        ("data-tactus-level", Host.Modals.LevelOf(Interaction) is > 0 and var level ? level : null),
    ];

    private bool IsShown => Interaction.IsOpen.Value;

    private bool IsUpright => Edge is Edge.Top or Edge.Bottom;

    // The way in which it opens, along the lines of text.
    private Vec2 Inward => Edge switch
    {
        Edge.Left => (1, 0),
        Edge.Right => (-1, 0),
        Edge.Top => (0, 1),
        _ => (0, -1),
    };

    private protected override void BuildContent(RenderTreeBuilder builder)
    {
        if (IsModal)
        {
            builder.AddMarkupContent(0, """<div class="tactus-sheet-scrim"></div>""");
        }

        if (Interaction.EdgePan.IsEnabled)
        {
            builder.AddMarkupContent(1, """<div class="tactus-sheet-edge"></div>""");
        }

        builder.OpenElement(2, "div");
        builder.AddAttribute(3, "class", "tactus-sheet-panel");
        builder.AddAttribute(4, "hidden", !IsPlaced && !IsShown);
        builder.OpenElement(5, "div");
        builder.AddAttribute(6, "class", "tactus-sheet-view");
        builder.OpenElement(7, "div");
        builder.AddAttribute(8, "class", "tactus-sheet-content");
        builder.AddContent(9, ChildContent);
        builder.CloseElement();
        builder.CloseElement();
        builder.CloseElement();
    }

    private protected override SheetInteraction CreateTrack()
    {
        var sheet = new SheetInteraction(Browser, Inside, Host.Frames)
        {
            ContentLength = MeasureContent,
            ShouldDismiss = MayDismiss,
            Modals = Host.Modals,
        };
        (_isOpen, _detent) = (BoundValues.IsOpenOf(sheet, Host.Frames), BoundValues.DetentOf(sheet, Host.Frames));
        Browser.Sought.Subscribe(Reveal);
        Bind(sheet.IsOpen);
        Bind(sheet.Detent);
        return sheet;
    }

    private protected override void ApplyTrackOptions()
    {
        (Interaction.Edge, Interaction.IsModal, Interaction.CanDismiss) = (Edge, IsModal, CanDismiss);
        (Interaction.OpensFromEdge, Interaction.Detents) = (OpensFromEdge, Tactus.Detent.ParseList(Detents));
        Browser.Options.Measures = Interaction.Detents.Contains(Tactus.Detent.Content)
            ? [".tactus-sheet-panel", ".tactus-sheet-panel > *", ".tactus-sheet-panel > * > .tactus-sheet-content"]
            : [];
        _detent.Take(IfGiven(Detent), animate: IsPlaced);
        _isOpen.Take(IfGiven(IsOpen), animate: IsPlaced);
    }

    private protected override void ReportState()
    {
        Browser.IsModal = IsShown && IsModal;
        Report(_detent, Interaction.Detent.Value, DetentChanged);
        Report(_isOpen, IsShown, IsOpenChanged);
    }

    private protected override double[] PoseAt(Vec2 position) =>
        [position.Dot(Inward), Interaction.Length, Interaction.LowestExtent, -Inward.X * Browser.Placement.LineWay, -Inward.Y];

    // The panel's padding and border come on top of what is in it.
    private double MeasureContent() =>
        Browser.Placement.Measured is [var panel, var view, var content] && content + panel - view is var size
            ? Math.Round(IsUpright ? size.Y : size.X, 1)
            : 0;

    // The box is in the panel's own space, which is not mirrored.
    private void Reveal(Box box)
    {
        var (near, far) = IsUpright ? (box.Y, box.BottomRight.Y) : (box.X, box.BottomRight.X);
        if (!Interaction.IsDragging.Value)
        {
            Interaction.Reveal((Inward.X * Browser.Placement.LineWay) + Inward.Y > 0 ? Interaction.Length - near : far);
        }
    }

    private bool MayDismiss()
    {
        var answer = new CancelEventArgs();
        Watch(() => OnDismissing.InvokeAsync(answer));
        return !answer.Cancel;
    }
}
