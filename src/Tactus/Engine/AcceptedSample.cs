namespace Tactus;

/// <summary>A sample as the engine acted on it, with what it takes to act the same way again.</summary>
internal readonly record struct AcceptedSample(PointerSample Sample, GestureElement? Target, bool StartsFrame);
