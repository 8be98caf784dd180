using Microsoft.AspNetCore.Components.Rendering;
using Microsoft.AspNetCore.Components.Web;

namespace Tactus.Blazor;

/// <summary>A button behind a <see cref="SwipeRow"/>, which it closes. All attributes pass through.</summary>
public sealed class SwipeAction : ComponentBase, IDisposable
{
    /// <summary>Its label.</summary>
    [Parameter]
    public RenderFragment? ChildContent { get; set; }

    /// <summary>Raised when it is clicked, or committed by a full swipe.</summary>
    [Parameter]
    public EventCallback OnClick { get; set; }

    /// <summary>Whether it can be run. True by default.</summary>
    [Parameter]
    public bool IsEnabled { get; set; } = true;

    /// <summary>The button's attributes.</summary>
    [Parameter(CaptureUnmatchedValues = true)]
    public IReadOnlyDictionary<string, object>? Attributes { get; set; }

    /// <summary>What the script calls it within its row. None is zero.</summary>
    internal int Mark { get; private set; }

    [CascadingParameter]
    private ActionStrip? Strip { get; set; }

    /// <summary>Takes it off its row.</summary>
    public void Dispose() => Strip?.Row.Actions.Remove(this);

    /// <inheritdoc/>
    protected override void OnInitialized()
    {
        var actions = Strip?.Row.Actions
            ?? throw new InvalidOperationException("A SwipeAction must be in the StartActions or EndActions of a SwipeRow.");
        Mark = actions is [.., var latest] ? latest.Mark + 1 : 1;
        actions.Add(this);
    }

    /// <inheritdoc/>
    protected override void BuildRenderTree(RenderTreeBuilder builder)
    {
        builder.OpenElement(0, "button");
        builder.AddAttribute(1, "type", "button");
        builder.AddAttribute(2, "tabindex", Strip?.IsOpen == true ? "0" : "-1");
        builder.AddAttribute(3, "disabled", !IsEnabled);
        builder.AddMultipleAttributes(4, Attributes);
        builder.AddAttribute(5, "class", $"tactus-swipe-action {Attributes?.GetValueOrDefault("class")}".TrimEnd());
        builder.AddAttribute(6, "data-tactus-mark", Mark);
        builder.AddAttribute(7, "onclick", EventCallback.Factory.Create(this, Click));
        builder.AddEventStopPropagationAttribute(8, "onclick", true);
        builder.AddContent(9, ChildContent);
        builder.CloseElement();
    }

    private Task Click()
    {
        var callback = IsEnabled ? OnClick : default;
        Strip!.Row.Interaction.Close();
        return callback.InvokeAsync();
    }
}
