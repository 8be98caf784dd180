using System.ComponentModel;
using Tactus.Signals;

namespace Tactus;

/// <summary>
/// For a host: keeps a two-way property or parameter in step with an interaction. A value that the app changes is a command, and
/// a value that only comes back from a report is not. If the app answers a report with another value, the interaction goes to
/// that value once the user has let go. <see cref="BoundValues"/> creates them.
/// </summary>
/// <typeparam name="T">The type of the value.</typeparam>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class BoundValue<T>
    where T : struct
{
    private readonly Action<T, bool> _command;

    // The values whose handlers are still at work. Any of them may yet come back.
    private readonly List<T> _unanswered = [];

    // Null while the app gives no value, as when it only listens for changes.
    private T? _given;
    private T? _shown;
    private bool _isInUse;
    private bool _isTelling;
    private bool _isAnswerDue;
    private bool _isMuted;

    /// <summary>Starts with the default both given and shown.</summary>
    /// <param name="initial">The property's default, or null if the property has no value until the app sets one.</param>
    /// <param name="command">Sends the interaction to a value, with animation or without.</param>
    /// <param name="isInUse">Tells whether the user is still moving the value.</param>
    /// <param name="clock">Supplies frames.</param>
    internal BoundValue(T? initial, Action<T, bool> command, Signal<bool> isInUse, IFrameClock clock)
    {
        ArgumentNullException.ThrowIfNull(clock);
        (_given, _shown, _command) = (initial, initial, command);
        isInUse.Subscribe(isUsed =>
        {
            _isInUse = isUsed;

            // A frame later, so that the app hears the whole of the release before its answer takes effect.
            if (IsOverruled)
            {
                clock.RequestFrame(ObeyAnswer);
            }
        });
    }

    /// <summary>Whether what the interaction is doing at this moment comes from the app's value.</summary>
    public bool IsCommanding { get; private set; }

    /// <summary>Whether what is shown only stands in for a value that the app is still waiting for.</summary>
    internal Func<bool> IsStandIn { get; init; } = () => false;

    /// <summary>Makes the interaction drop whatever belongs to the item that it was showing.</summary>
    internal Action? Reset { get; init; }

    private bool IsOverruled =>
        _isAnswerDue && !_isInUse && _unanswered.Count == 0 && _given is not null && !Nullable.Equals(_given, _shown);

    /// <summary>Takes the app's value each time that it is set, whether it has changed or not. Null means that there is none.</summary>
    public void Take(T? value, bool animate = true)
    {
        var isNew = !Nullable.Equals(value, _given);
        _given = value;
        if (isNew && !_isTelling && value is { } wanted && !_unanswered.Contains(wanted))
        {
            Command(wanted, animate);
        }
    }

    /// <summary>Starts afresh from a value, as a recycled control must. The app hears nothing of the state that is dropped.</summary>
    public void Restart(T? value)
    {
        try
        {
            _isMuted = true;
            Reset?.Invoke();
        }
        finally
        {
            _isMuted = false;
        }

        if ((_given = value) is { } wanted)
        {
            Command(wanted, animate: false);
        }
    }

    /// <summary>Tells the app of the value that is shown, unless the app knows that value already.</summary>
    /// <param name="shown">The value.</param>
    /// <param name="tell">Sets the property or raises the callback, and ends when the app has answered. Null if nobody listens.</param>
    public Task Report(T shown, Func<T, Task>? tell)
    {
        if (_isMuted || IsStandIn() || Nullable.Equals(shown, _shown))
        {
            return Task.CompletedTask;
        }

        _shown = shown;
        if (tell is null)
        {
            return Task.CompletedTask;
        }

        var (answer, wasTelling) = (Task.CompletedTask, _isTelling);
        _unanswered.Add(shown);
        try
        {
            (_isTelling, _isAnswerDue) = (true, true);
            answer = tell(shown);
        }
        finally
        {
            _isTelling = wasTelling;
            answer = answer.IsCompleted ? Conclude(shown, answer) : AwaitAnswer(shown, answer);
        }

        return answer;
    }

    private async Task AwaitAnswer(T reported, Task answer)
    {
        await answer.ConfigureAwait(ConfigureAwaitOptions.ContinueOnCapturedContext | ConfigureAwaitOptions.SuppressThrowing);
        await Conclude(reported, answer).ConfigureAwait(continueOnCapturedContext: true);
    }

    private Task Conclude(T reported, Task answer)
    {
        _unanswered.Remove(reported);
        ObeyAnswer();
        return answer;
    }

    private void ObeyAnswer()
    {
        // An app that refuses what its own value came to would otherwise be obeyed for ever.
        if (IsOverruled && !IsCommanding)
        {
            Command(_given!.Value, animate: true);
        }
    }

    private void Command(T value, bool animate)
    {
        var wasCommanding = IsCommanding;
        (_shown, IsCommanding) = (value, true);
        try
        {
            _command(value, animate);
        }
        finally
        {
            (IsCommanding, _isAnswerDue) = (wasCommanding, false);
        }
    }
}
