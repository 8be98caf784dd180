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

        AwaitedWork.WhenEnded(work, _clock, Finish);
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
