namespace Tactus.Scenarios;

/// <summary>A named thing that is shown, even if it is clipped or covered.</summary>
/// <param name="Name">The name of a spec, of an item, or of a part that Tactus draws.</param>
/// <param name="Box">The upright box around the thing, in the window.</param>
/// <param name="Marks">Those of <see cref="KnownMarks"/> that the thing has. Any others are ignored.</param>
/// <param name="IsFocused">Whether the keyboard's focus is where <see cref="IDriver.Focus"/> would put it for this name.</param>
/// <param name="IsSelected">Whether the thing is an item that shows as selected.</param>
public sealed record Sight(string Name, Box Box, IReadOnlyList<string> Marks, bool IsFocused = false, bool IsSelected = false)
{
    /// <summary>The states that an app can style, as pseudo-classes or as data attributes of these names.</summary>
    public static IReadOnlyList<string> KnownMarks { get; } = ["grabbed", "dragging", "dragover", "completed"];

    /// <summary>The name of the picture of an item that is being carried.</summary>
    public const string Ghost = "ghost";

    /// <summary>The name of a marquee's rectangle.</summary>
    public const string MarqueeBox = "marquee box";

    /// <summary>The name of the handle of a slide to action.</summary>
    public const string SlideHandle = "slide handle";
}
