using System.Runtime.ExceptionServices;

namespace Tactus;

/// <summary>Has a drop carried out, by Tactus or by the target's handler, and reports once when that is over, however it ends.</summary>
internal sealed class Delivery
{
    private readonly DropProposal _drop;
    private readonly IFrameClock _clock;
    private readonly Action<bool> _over;
    private IDisposable? _change;
    private Census? _census;

    /// <summary>Prepares a delivery.</summary>
    /// <param name="drop">The drop, with its transfer.</param>
    /// <param name="clock">Supplies frames.</param>
    /// <param name="over">Told whether the drop was made.</param>
    public Delivery(DropProposal drop, IFrameClock clock, Action<bool> over) => (_drop, _clock, _over) = (drop, clock, over);

    public void Start(Zones zones)
    {
        var work = Task.CompletedTask;
        try
        {
            if (_drop is { IsInPlace: false, Target.DropHandler: { } handler })
            {
                (_census, _change) = (new Census(_drop, zones), _drop.Transfer!.BeginChange());
                work = handler(_drop);
            }
            else if (!_drop.IsInPlace)
            {
                _drop.Apply();
            }
        }
        catch (Exception exception)
        {
            work = Task.FromException(exception);
        }

        if (work.IsCompleted)
        {
            Finish(work);
        }
        else if (SynchronizationContext.Current is null)
        {
            Poll(work);
        }
        else
        {
            work.GetAwaiter().OnCompleted(() => FinishLate(work));
        }
    }

    // With no context to come back on, as in a game, a frame is the only way onto the engine's thread.
    private void Poll(Task work) => _clock.RequestFrame(() => (work.IsCompleted ? Finish : (Action<Task>)Poll)(work));

    private void FinishLate(Task work)
    {
        try
        {
            Finish(work);
        }
        catch (Exception exception)
        {
            // Where the host deals with whatever else a handler throws.
            _clock.RequestFrame(() => ExceptionDispatchInfo.Throw(exception));
        }
    }

    private void Finish(Task work)
    {
        var isDone = _drop.Transfer!.Result is not null;
        try
        {
            using (_change)
            {
                (work.IsCompletedSuccessfully || isDone ? null : _census)?.Repair();
            }
        }
        finally
        {
            _over(isDone || (work.IsCompletedSuccessfully && !_drop.IsRefused));
        }

        if (work.Exception is { InnerException: { } fault and not OperationCanceledException })
        {
            ExceptionDispatchInfo.Throw(fault);
        }
    }
}
