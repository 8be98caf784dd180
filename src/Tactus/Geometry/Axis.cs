namespace Tactus;

/// <summary>One of the two axes of the root's space.</summary>
public enum Axis
{
    /// <summary>Horizontal.</summary>
    X,

    /// <summary>Vertical.</summary>
    Y,
}
