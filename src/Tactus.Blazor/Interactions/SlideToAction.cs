using Microsoft.AspNetCore.Components.Rendering;
using Tactus.Signals;

namespace Tactus.Blazor;

/// <summary>
/// A handle that is slid to the end of a track to confirm something. Its content is the label. It completes once, until
/// <see cref="Reset"/>, and has the attribute <c>data-completed</c> meanwhile. To a screen reader it is a button.
/// </summary>
public sealed class SlideToAction : InteractionArea<SlideToActionInteraction>
{
    private const double HandleInsetPx = 4;

    private BoundValue<bool> _isCompleted = null!;

    /// <summary>Whether it has fired. Bind it with <c>@bind-IsCompleted</c>: false resets it, and true runs nothing.</summary>
    [Parameter]
    public bool IsCompleted { get; set; }

    /// <summary>The new state, as it completes or is reset.</summary>
    [Parameter]
    public EventCallback<bool> IsCompletedChanged { get; set; }

    /// <inheritdoc cref="SlideToActionInteraction.Completed"/>
    [Parameter]
    public EventCallback OnCompleted { get; set; }

    private protected override IEnumerable<(string, object?)> OwnAttributes =>
    [
        ("class", "tactus-slide"),
        ("role", "button"),
        ("tabindex", "0"),
        ("aria-disabled", !IsEnabled || Interaction.IsCompleted.Value ? "true" : null),
        ("data-completed", Interaction.IsCompleted.Value),
    ];

    /// <inheritdoc cref="SlideToActionInteraction.Reset"/>
    public void Reset() => Interaction.Reset();

    private protected override void BuildContent(RenderTreeBuilder builder)
    {
        builder.AddMarkupContent(0, """<div class="tactus-slide-fill"></div>""");
        builder.OpenElement(1, "span");
        builder.AddAttribute(2, "class", "tactus-slide-label");
        builder.AddContent(3, ChildContent);
        builder.CloseElement();
        builder.AddMarkupContent(4, """<div class="tactus-slide-handle" aria-hidden="true"></div>""");
    }

    private protected override SlideToActionInteraction Create()
    {
        var handle = AddPart(".tactus-slide-handle");
        handle.Options.IsWatched = true;
        var slide = new SlideToActionInteraction(handle, Host.Frames, () => Browser.Size.X - handle.Size.X - (2 * HandleInsetPx))
        {
            FromRoot = Browser.FromRoot,
        };
        var figure = Host.Director.Add(new Figure(Browser, "slide", () => [slide.Progress.Value])
        {
            Subject = slide,
            Handle = handle,
            Shift = step => [step.X],
            Flight = () => Film.Of(Plans.FlightOf(slide), progress => [Math.Clamp(progress, 0, 1)]),
            Stroke = () => Plans.StrokeOf(slide),
            Start = () => Plans.StartOf(slide),
        });
        handle.Placed.Subscribe(_ => figure.Redraw());
        Browser.Placed.Subscribe(_ =>
        {
            slide.Refresh();
            figure.Redraw();

            // Which way the track runs on screen decides what the browser keeps of a finger.
            Host.Rendered(handle);
        });
        slide.Progress.Subscribe(_ => figure.Redraw());
        slide.IsDragging.Subscribe(isDragging => Host.CancelOnEscape(slide, isDragging));
        _isCompleted = BoundValues.IsCompletedOf(slide, Host.Frames);
        slide.IsCompleted.Pairwise().Subscribe(_ =>
        {
            Report(_isCompleted, slide.IsCompleted.Value, IsCompletedChanged);
            StateHasChanged();
        }).AddTo(Bag);
        slide.Completed.Subscribe(_ => Watch(() => OnCompleted.InvokeAsync()));
        OfferKeys(slide);

        // Escape is the slider's only while its handle is away from the start.
        slide.Progress.Select(progress => progress > 0).DistinctUntilChanged().Subscribe(_ => Host.Rendered(Browser));
        return slide;
    }

    private protected override void ApplyOptions()
    {
        Browser.Options.IsButton = Browser.Options.IsWatched = Browser.FollowsLines = true;
        _isCompleted.Take(IfGiven(IsCompleted));
    }
}
