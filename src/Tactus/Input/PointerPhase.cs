namespace Tactus;

/// <summary>What a <see cref="PointerSample"/> reports.</summary>
public enum PointerPhase
{
    /// <summary>A finger or pen landed, or a mouse button went down.</summary>
    Down,

    /// <summary>A pointer that is down moved.</summary>
    Move,

    /// <summary>The pointer lifted.</summary>
    Up,

    /// <summary>The system took the pointer away.</summary>
    Cancel,

    /// <summary>A pointer that is not down moved.</summary>
    Hover,

    /// <summary>A wheel or trackpad scrolled by <see cref="PointerSample.Scroll"/>. With Control held, it magnifies.</summary>
    Scroll,

    /// <summary>A trackpad magnified by <see cref="PointerSample.Scale"/>.</summary>
    Magnify,

    /// <summary>A trackpad turned by <see cref="PointerSample.Degrees"/>.</summary>
    Rotate,
}
