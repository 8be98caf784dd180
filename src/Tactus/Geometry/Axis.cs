namespace Tactus;

/// <summary>One of the two axes of a space: the root's for a recognizer, and its own for a thing that is dragged.</summary>
public enum Axis
{
    /// <summary>Horizontal.</summary>
    X,

    /// <summary>Vertical.</summary>
    Y,
}
