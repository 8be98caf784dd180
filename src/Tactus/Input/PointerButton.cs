namespace Tactus;

/// <summary>The button that put a pointer down.</summary>
public enum PointerButton
{
    /// <summary>A finger, a pen tip, or the main mouse button.</summary>
    Primary,

    /// <summary>The context-menu mouse button, or a pen's barrel button.</summary>
    Secondary,

    /// <summary>The wheel button.</summary>
    Middle,
}

/// <summary>A set of <see cref="PointerButton"/> values.</summary>
[Flags]
public enum PointerButtons
{
    /// <summary>No button.</summary>
    None = 0,

    /// <inheritdoc cref="PointerButton.Primary"/>
    Primary = 1 << PointerButton.Primary,

    /// <inheritdoc cref="PointerButton.Secondary"/>
    Secondary = 1 << PointerButton.Secondary,

    /// <inheritdoc cref="PointerButton.Middle"/>
    Middle = 1 << PointerButton.Middle,

    /// <summary>Every button.</summary>
    All = Primary | Secondary | Middle,
}
