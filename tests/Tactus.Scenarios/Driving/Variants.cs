namespace Tactus.Scenarios;

/// <summary>What the user points with.</summary>
public enum Device
{
    Finger,
    Mouse,
}

/// <summary>The ways in which a drag is cut short.</summary>
public enum Interruption
{
    /// <summary>The system takes the finger, or the window of a mouse loses the focus.</summary>
    Cancel,

    /// <summary>The user presses Escape.</summary>
    Escape,

    /// <summary>The control leaves the page, and returns once the pointer has lifted.</summary>
    Detach,
}
