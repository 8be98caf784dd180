namespace Tactus;

/// <summary>The device behind a pointer.</summary>
public enum PointerKind
{
    /// <summary>A finger on a screen.</summary>
    Touch,

    /// <summary>A mouse, or a trackpad that drives the cursor.</summary>
    Mouse,

    /// <summary>A stylus.</summary>
    Pen,
}

/// <summary>A set of <see cref="PointerKind"/> values.</summary>
[Flags]
public enum PointerKinds
{
    /// <summary>No device.</summary>
    None = 0,

    /// <inheritdoc cref="PointerKind.Touch"/>
    Touch = 1 << PointerKind.Touch,

    /// <inheritdoc cref="PointerKind.Mouse"/>
    Mouse = 1 << PointerKind.Mouse,

    /// <inheritdoc cref="PointerKind.Pen"/>
    Pen = 1 << PointerKind.Pen,

    /// <summary>Every device.</summary>
    All = Touch | Mouse | Pen,
}
