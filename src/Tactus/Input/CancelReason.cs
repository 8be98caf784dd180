namespace Tactus;

/// <summary>Why a pointer, or a gesture that had begun, was cancelled.</summary>
public enum CancelReason
{
    /// <summary>The system or a control took the pointer away.</summary>
    PointerCancelled,

    /// <summary>The toolkit or the browser took the pointer to scroll with it.</summary>
    Scrolled,

    /// <summary>The window lost the input, or a pointer's release never came.</summary>
    InputLost,

    /// <summary>The touch was taken for a palm, since a pen came near.</summary>
    Palm,

    /// <summary>Another recognizer took over.</summary>
    TakenOver,

    /// <summary>The recognizer was disabled.</summary>
    Disabled,

    /// <summary>The recognizer was removed, or its element was removed, hidden or disabled.</summary>
    Removed,

    /// <summary>One of the recognizer's options was changed.</summary>
    OptionChanged,

    /// <summary>The application cancelled it, as an interaction does on Escape.</summary>
    Requested,

    /// <summary>The recognizer gave up, or threw.</summary>
    Failed,
}
