namespace Tactus;

/// <summary>What a cell of an <see cref="AsyncGridSource{T}"/> holds while its block loads, or after that has failed.</summary>
public sealed class GridPlaceholder
{
    private readonly Action? _retry;

    internal GridPlaceholder(Exception? error, Action? retry) => (Error, _retry) = (error, retry);

    /// <summary>What the load failed with, or null while it is under way.</summary>
    public Exception? Error { get; }

    internal static GridPlaceholder Loading { get; } = new(null, null);

    /// <summary>If its block has failed, loads that again, and all others that have.</summary>
    public void Retry() => _retry?.Invoke();
}
