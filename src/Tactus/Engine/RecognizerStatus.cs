namespace Tactus;

/// <summary>Where a recognizer stands.</summary>
public enum RecognizerStatus
{
    /// <summary>It has no attempt under way.</summary>
    Idle,

    /// <summary>Its gesture is still possible.</summary>
    Undecided,

    /// <summary>It has claimed, and the claim is held for another recognizer.</summary>
    Waiting,

    /// <summary>It has begun and not yet ended.</summary>
    Active,
}
