namespace Tactus.Avalonia;

/// <inheritdoc cref="PinchRecognizer"/>
public sealed class PinchGesture : ContinuousGesture
{
    /// <inheritdoc/>
    public override PinchRecognizer Recognizer { get; } = new();
}

/// <inheritdoc cref="RotateRecognizer"/>
public sealed class RotateGesture : ContinuousGesture
{
    /// <inheritdoc/>
    public override RotateRecognizer Recognizer { get; } = new();
}

/// <inheritdoc cref="TickleRecognizer"/>
public sealed class TickleGesture : Gesture
{
    /// <inheritdoc/>
    public override TickleRecognizer Recognizer { get; } = new();
}

/// <inheritdoc cref="PressRecognizer"/>
public sealed class PressGesture : ContinuousGesture
{
    /// <inheritdoc/>
    public override PressRecognizer Recognizer { get; } = new();
}

/// <inheritdoc cref="PassivePanRecognizer"/>
public sealed class PassivePanGesture : ContinuousGesture
{
    /// <inheritdoc/>
    public override PassivePanRecognizer Recognizer { get; } = new();
}

/// <inheritdoc cref="HoverRecognizer"/>
public sealed class HoverGesture : ContinuousGesture
{
    /// <inheritdoc/>
    public override HoverRecognizer Recognizer { get; } = new();
}
