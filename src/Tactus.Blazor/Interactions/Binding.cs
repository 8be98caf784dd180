namespace Tactus.Blazor;

/// <summary>A parameter that binds both ways. Only a value that the app has changed is a command, and none that comes back.</summary>
/// <param name="area">Whose parameter it is.</param>
/// <param name="given">Its default.</param>
/// <param name="command">Goes to a value.</param>
/// <param name="isInUse">Whether the user has hold of what it stands for.</param>
internal sealed class Binding<T>(GestureArea area, T? given, Action<T> command, Func<bool> isInUse)
    where T : struct
{
    // Those reported to handlers that are still at work, any of which may yet come back.
    private readonly List<T> _underway = [];
    private T? _given = given;
    private T? _shown = given;

    /// <summary>Takes the parameter, each time that it is set.</summary>
    public void Take(T? value)
    {
        var isNew = !Equals(value, _given);
        _given = value;
        if (isNew && value is { } wanted && !_underway.Contains(wanted))
        {
            Go(wanted);
        }
    }

    /// <summary>Tells the app of a value that has come to rest. If the app keeps its own, that is gone back to.</summary>
    public void Report(T value, EventCallback<T> changed)
    {
        var isNew = !Equals(value, _shown);
        _shown = value;
        if (isNew && changed.HasDelegate)
        {
            area.Watch(async () =>
            {
                _underway.Add(value);
                try
                {
                    await changed.InvokeAsync(value);

                    // The render that brings the answer may still be queued.
                    await Task.Yield();
                }
                finally
                {
                    _underway.Remove(value);
                }

                if (_underway.Count == 0 && _given is { } kept && !Equals(kept, _shown) && !isInUse() && !area.IsDisposed)
                {
                    Go(kept);
                }
            });
        }
    }

    private void Go(T value)
    {
        _shown = value;
        command(value);
    }
}
