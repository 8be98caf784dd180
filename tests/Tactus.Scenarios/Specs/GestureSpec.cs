namespace Tactus.Scenarios;

/// <summary>The recognizers that scenarios use. A host's element for a kind is named after the kind, as <c>TapGesture</c> is.</summary>
public enum GestureKind
{
    Tap,
    LongPress,
    Swipe,
    Pan,
    Pinch,
}

/// <summary>A plain gesture, which tells its name and each state but <see cref="GestureState.Changed"/>, such as "pan began".</summary>
public sealed class GestureSpec(string name, GestureKind kind) : Spec(name)
{
    public GestureKind Kind => kind;

    [Option]
    public bool? IsEnabled { get; set; }

    [Option]
    public int? TapCount { get; init; }

    [Option]
    public Axis? Axis { get; init; }

    [Option]
    public Directions? Directions { get; init; }

    [Option]
    public string? WaitsFor { get; init; }

    [Option]
    public string? SimultaneousWith { get; init; }

    /// <summary>The last event that the app has heard.</summary>
    public GestureEvent Latest { get; private set; }

    public void Hear(GestureEvent heard)
    {
        Latest = heard;
        if (heard.State != GestureState.Changed)
        {
            Tell($"{Name} {heard.State.ToString().ToLowerInvariant()}");
        }
    }
}
