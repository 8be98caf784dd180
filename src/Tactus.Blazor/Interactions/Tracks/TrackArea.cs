using Tactus.Signals;

namespace Tactus.Blazor;

/// <summary>
/// What <see cref="Pager{T}"/>, <see cref="Sheet"/>, <see cref="SwipeRow"/> and <see cref="PullToRefresh"/> share. Each mirrors
/// for right-to-left text, and has the attribute <c>data-dragging</c> while a stroke holds it, which Escape cancels.
/// </summary>
/// <typeparam name="TInteraction">The interaction.</typeparam>
public abstract class TrackArea<TInteraction> : InteractionArea<TInteraction>
    where TInteraction : TrackInteraction
{
    private bool _isApplying;

    private protected TrackArea()
    {
    }

    /// <inheritdoc cref="TrackInteraction.HandsOver"/>
    [Parameter]
    public bool HandsOver { get; set; } = OptionDefaults.TrackHandsOver;

    /// <summary>Until then nothing is animated, and what the script has yet to place is hidden in the markup.</summary>
    private protected bool IsPlaced => !ReferenceEquals(Browser.Placement, Placement.Unknown);

    /// <summary>Whether a mouse that is dragged from text selects it, and moves nothing.</summary>
    private protected virtual bool LeavesText => true;

    /// <summary>The name of its painter.</summary>
    private protected abstract string Kind { get; }

    /// <inheritdoc/>
    public sealed override Task SetParametersAsync(ParameterView parameters) => base.SetParametersAsync(parameters);

    private protected sealed override TInteraction Create()
    {
        Browser.FollowsLines = Browser.Options.IsWatched = true;
        var track = CreateTrack();
        Browser.Options.LeavesMenus = Inside.Options.LeavesMenus = true;
        Browser.Options.LeavesText = Inside.Options.LeavesText = LeavesText;
        var figure = Host.Director.Add(Figure.Of(Browser, Kind, track.Mover, PoseAt));
        track.Moved.Subscribe(_ => figure.Redraw());
        track.IsDragging.Subscribe(isDragging => Browser.Flag("data-dragging", isDragging));
        track.IsDragging.Subscribe(isDragging => Host.CancelOnEscape(track, isDragging));
        OfferKeys(track);
        Browser.Placed.Subscribe(_ =>
        {
            track.Refresh();
            figure.Redraw();
        });
        return track;
    }

    private protected sealed override void ApplyOptions()
    {
        // Half way through, the state would go by some old parameters and some new ones.
        try
        {
            _isApplying = true;
            Interaction.HandsOver = HandsOver;
            ApplyTrackOptions();
        }
        finally
        {
            _isApplying = false;
        }

        ReportState();
    }

    private protected abstract TInteraction CreateTrack();

    private protected abstract void ApplyTrackOptions();

    /// <summary>Tells the bindings of the present state.</summary>
    private protected abstract void ReportState();

    private protected abstract double[] PoseAt(Vec2 position);

    /// <summary>Reports and renders whenever a part of the state changes.</summary>
    private protected void Bind<T>(ReadOnlyVariable<T> state) => state.Pairwise().Where(_ => !_isApplying)
        .Subscribe(_ => Host.Report(this, values: ReportState, events: StateHasChanged)).AddTo(Bag);
}
