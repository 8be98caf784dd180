using Avalonia.Automation;
using Avalonia.Automation.Peers;
using Avalonia.Automation.Provider;

namespace Tactus.Avalonia;

/// <summary>To a screen reader a pager is a list, whose value is the number of its page.</summary>
internal sealed class PagerPeer : ControlAutomationPeer, IRangeValueProvider
{
    private readonly PagerInteraction _pager;

    public PagerPeer(Pager owner)
        : base(owner)
    {
        _pager = owner.Interaction;
        owner.Changes(Pager.PageProperty).StartWith(owner.Page).Select(page => page + 1.0).Pairwise()
            .Subscribe(pages => RaisePropertyChangedEvent(RangeValuePatternIdentifiers.ValueProperty, pages.Item1, pages.Item2));
    }

    public bool IsReadOnly => !IsEnabled();

    public double Minimum => 1;

    public double Maximum => Math.Max(1, _pager.Count);

    public double Value => _pager.Page.Value + 1;

    public double LargeChange => 1;

    public double SmallChange => 1;

    public void SetValue(double value)
    {
        EnsureEnabled();
        _pager.GoTo((int)Math.Clamp(value, Minimum, Maximum) - 1);
    }

    protected override AutomationControlType GetAutomationControlTypeCore() => AutomationControlType.List;
}

/// <summary>A sheet is a pane, or if it is modal a dialog, which expands and collapses.</summary>
internal sealed class SheetPeer : ControlAutomationPeer, IExpandCollapseProvider
{
    private readonly Sheet _sheet;

    public SheetPeer(Control area, Sheet sheet)
        : base(area)
    {
        _sheet = sheet;
        sheet.Interaction.IsOpen.Select(_ => ExpandCollapseState).Pairwise().Subscribe(states =>
            RaisePropertyChangedEvent(ExpandCollapsePatternIdentifiers.ExpandCollapseStateProperty, states.Item1, states.Item2));
    }

    public ExpandCollapseState ExpandCollapseState =>
        _sheet.Interaction.IsOpen.Value ? ExpandCollapseState.Expanded : ExpandCollapseState.Collapsed;

    public bool ShowsMenu => false;

    public void Expand()
    {
        EnsureEnabled();
        _sheet.Interaction.Open();
    }

    public void Collapse()
    {
        EnsureEnabled();
        _sheet.Interaction.Dismiss();
    }

    protected override string? GetNameCore() => base.GetNameCore() ?? AutomationProperties.GetName(_sheet);

    protected override AutomationControlType GetAutomationControlTypeCore() =>
        _sheet.IsModal ? AutomationControlType.Window : AutomationControlType.Pane;
}

/// <summary>A swipe row is a group, in which its actions are buttons whether they show or not.</summary>
internal sealed class SwipeRowPeer(SwipeRow owner) : ControlAutomationPeer(owner)
{
    protected override AutomationControlType GetAutomationControlTypeCore() => AutomationControlType.Group;
}

/// <summary>Pull to refresh is a group, which refreshes when it is invoked.</summary>
internal sealed class PullToRefreshPeer(PullToRefresh owner) : ControlAutomationPeer(owner), IInvokeProvider
{
    public void Invoke()
    {
        EnsureEnabled();
        owner.Interaction.Request();
    }

    protected override AutomationControlType GetAutomationControlTypeCore() => AutomationControlType.Group;
}
