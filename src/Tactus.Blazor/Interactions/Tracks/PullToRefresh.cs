using Microsoft.AspNetCore.Components.Rendering;
using Tactus.Signals;

namespace Tactus.Blazor;

/// <summary>
/// Refreshes when its content is pulled down past its top and let go. What scrolls may be in it, be itself, or be around it, as the
/// page is. The Tab key and a screen reader find a button that refreshes too.
/// </summary>
public sealed class PullToRefresh : TrackArea<PullToRefreshInteraction>
{
    private BoundValue<bool> _isRefreshing = null!;

    /// <summary>The work. The refresh is over when its task is, however that ends.</summary>
    [Parameter]
    public EventCallback OnRefresh { get; set; }

    /// <summary>What <see cref="OnRefresh"/> failed with. If nobody listens, that is logged as an error.</summary>
    [Parameter]
    public EventCallback<Exception> OnFailed { get; set; }

    /// <summary>Whether it shows that a refresh is under way. Bind it with <c>@bind-IsRefreshing</c>. Setting it runs nothing.</summary>
    [Parameter]
    public bool IsRefreshing { get; set; }

    /// <summary>Whether one is under way now. With no <see cref="OnRefresh"/>, it lasts until the app ends it.</summary>
    [Parameter]
    public EventCallback<bool> IsRefreshingChanged { get; set; }

    /// <inheritdoc cref="PullToRefreshInteraction.Threshold"/>
    [Parameter]
    public double Threshold { get; set; } = OptionDefaults.RefreshThreshold;

    /// <summary>The text of its button. "Refresh" by default.</summary>
    [Parameter]
    public string Label { get; set; } = "Refresh";

    private protected override string Kind => "pull";

    private protected override IEnumerable<(string, object?)> OwnAttributes =>
        [("class", "tactus-pull"), ("role", GroupRole), ("aria-busy", Interaction.IsRefreshing.Value ? "true" : null)];

    private protected override void BuildContent(RenderTreeBuilder builder)
    {
        builder.AddMarkupContent(0, """<div class="tactus-pull-indicator"></div>""");
        builder.OpenElement(1, "button");
        builder.AddAttribute(2, "type", "button");
        builder.AddAttribute(3, "class", "tactus-pull-button");
        builder.AddAttribute(4, "disabled", !IsEnabled);
        builder.AddAttribute(5, "hidden", !IsPlaced);
        builder.AddAttribute(6, "onclick", EventCallback.Factory.Create(this, () => Interaction.Request()));
        builder.AddContent(7, Label);
        builder.CloseElement();
        builder.OpenElement(8, "div");
        builder.AddAttribute(9, "class", "tactus-pull-content");
        builder.AddContent(10, ChildContent);
        builder.CloseElement();
    }

    private protected override PullToRefreshInteraction CreateTrack()
    {
        var pull = new PullToRefreshInteraction(Browser, Host.Frames);
        _isRefreshing = BoundValues.IsRefreshingOf(pull, Host.Frames);
        Browser.Options.FollowsScrolling = true;
        pull.Failed.Subscribe(Report).AddTo(Bag);
        Bind(pull.IsRefreshing);
        return pull;
    }

    private protected override void ApplyTrackOptions()
    {
        Interaction.Handler = IsRefreshingChanged.HasDelegate && !OnRefresh.HasDelegate ? null : Refresh;
        Interaction.Threshold = Threshold;
        Interaction.Refresh();
        _isRefreshing.Take(IfGiven(IsRefreshing));
    }

    private protected override void ReportState() => Report(_isRefreshing, Interaction.IsRefreshing.Value, IsRefreshingChanged);

    // The content moves at half of the finger's pace.
    private protected override double[] PoseAt(Vec2 position) => [position.Y / 2, Threshold];

    // A handler renders at once, which must not happen half way through the release.
    private async Task Refresh()
    {
        await Task.Yield();
        await OnRefresh.InvokeAsync();
    }

    private void Report(Exception exception)
    {
        if (OnFailed.HasDelegate)
        {
            Watch(() => OnFailed.InvokeAsync(exception));
        }
        else
        {
            Host.Warn($"A refresh failed: {exception}");
        }
    }
}
