namespace Tactus;

/// <summary>The modifier keys that are held.</summary>
[Flags]
public enum ModifierKeys
{
    /// <summary>No key.</summary>
    None = 0,

    /// <summary>Shift.</summary>
    Shift = 1,

    /// <summary>Control.</summary>
    Control = 2,

    /// <summary>Alt, or Option on a Mac.</summary>
    Alt = 4,

    /// <summary>The Windows key, or Command on a Mac.</summary>
    Meta = 8,
}
