namespace Tactus.Blazor;

/// <summary>A recognizer inside a <see cref="GestureArea"/>. To use one of your own there, derive from this and return it.</summary>
/// <remarks>A name in a relation is looked up when the area is pressed. One that is unknown throws then.</remarks>
public abstract class Gesture : ComponentBase, IDisposable
{
    /// <summary>What relations, explanations and traces call it.</summary>
    [Parameter]
    public string? Name { get; set; }

    /// <inheritdoc cref="Recognizer.IsEnabled"/>
    [Parameter]
    public bool IsEnabled { get; set; } = true;

    /// <inheritdoc cref="Recognizer.Kinds"/>
    [Parameter]
    public PointerKinds Kinds { get; set; } = PointerKinds.All;

    /// <inheritdoc cref="Recognizer.MixesKinds"/>
    [Parameter]
    public bool MixesKinds { get; set; }

    /// <inheritdoc cref="Recognizer.Buttons"/>
    [Parameter]
    public PointerButtons Buttons { get; set; } = PointerButtons.Primary;

    /// <inheritdoc cref="Recognizer.MouseButtons"/>
    [Parameter]
    public PointerButtons? MouseButtons { get; set; }

    /// <inheritdoc cref="Recognizer.CancelsControl"/>
    [Parameter]
    public bool CancelsControl { get; set; } = true;

    /// <summary>The names of the gestures that may share its pointers, with spaces or commas between.</summary>
    [Parameter]
    public string? SimultaneousWith { get; set; }

    /// <summary>The names of the gestures that must fail first.</summary>
    [Parameter]
    public string? WaitsFor { get; set; }

    /// <summary>The names of the gestures that it cancels when it wins.</summary>
    [Parameter]
    public string? TakesOverFrom { get; set; }

    /// <summary>The names of the gestures that must be active first.</summary>
    [Parameter]
    public string? After { get; set; }

    /// <inheritdoc cref="Recognizer.Failed"/>
    [Parameter]
    public EventCallback<GestureFailure> OnFailed { get; set; }

    /// <summary>The recognizer, for its signals and hooks. Unlike a callback, a signal renders nothing.</summary>
    public abstract Recognizer Recognizer { get; }

    [CascadingParameter]
    private GestureArea? Area { get; set; }

    /// <summary>Takes the recognizer off its area, which cancels what it has under way.</summary>
    public void Dispose()
    {
        GC.SuppressFinalize(this);
        Area?.Element.Remove(Recognizer);
        Area?.Browser.Host.Rendered(Area.Browser);
    }

    /// <summary>Copies the options of a derived class to the recognizer. Called whenever parameters are set.</summary>
    protected virtual void ApplyOptions()
    {
    }

    /// <summary>The callback for an event's state, if there is one.</summary>
    protected abstract EventCallback<GestureEvent> CallbackFor(GestureState state);

    /// <summary>Subscribes the callbacks that only a derived class has.</summary>
    private protected virtual void Connect(GestureArea area)
    {
    }

    /// <inheritdoc/>
    protected sealed override void OnInitialized()
    {
        var area = Area ?? throw new InvalidOperationException($"A {GetType().Name} must be inside a GestureArea.");
        area.Element.Add(Recognizer);
        Recognizer.Events.Subscribe(e => area.Watch(() => CallbackFor(e.State).InvokeAsync(e)));
        Recognizer.Failed.Subscribe(failure => area.Watch(() => OnFailed.InvokeAsync(failure)));
        Connect(area);
    }

    /// <inheritdoc/>
    protected sealed override void OnParametersSet()
    {
        (Recognizer.Name, Recognizer.IsEnabled, Recognizer.CancelsControl) = (Name, IsEnabled, CancelsControl);
        (Recognizer.Kinds, Recognizer.Buttons, Recognizer.MouseButtons) = (Kinds, Buttons, MouseButtons);
        Recognizer.MixesKinds = MixesKinds;
        Recognizer.RelateByName(SimultaneousWith, WaitsFor, TakesOverFrom, After);
        ApplyOptions();
        Area!.Browser.Host.Rendered(Area.Browser);
    }
}
