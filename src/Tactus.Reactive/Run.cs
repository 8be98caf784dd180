using System.Reactive.Disposables;

namespace Tactus.Reactive;

/// <summary>
/// One subscription to an operator that has several inputs. Whatever they deliver, on whichever thread, becomes a step, and
/// steps run one at a time and never nested. So an operator's state needs no lock, and no lock is held around an observer.
/// </summary>
internal sealed class Run<T>(IObserver<T> observer) : IDisposable
{
    private readonly Queue<Action> _steps = new();
    private readonly CompositeDisposable _inputs = [];
    private bool _isDraining;

    public static IObservable<T> Create(Action<Run<T>> start) => Observable.Create<T>(observer =>
    {
        var run = new Run<T>(observer);
        start(run);
        return run;
    });

    /// <summary>As <see cref="Create"/>, but no input is heard until all have been subscribed to.</summary>
    public static IObservable<T> CreateInOneStep(Action<Run<T>> start) => Create(run => run.Post(() => start(run)));

    public void Emit(T value)
    {
        if (!_inputs.IsDisposed)
        {
            observer.OnNext(value);
        }
    }

    public void Fail(Exception error)
    {
        Dispose();
        observer.OnError(error);
    }

    public void Complete()
    {
        Dispose();
        observer.OnCompleted();
    }

    /// <summary>
    /// Subscribes to an input, whose error fails the run unless it is handled. Disposing the result also drops what the
    /// input has delivered that is still queued.
    /// </summary>
    public IDisposable Listen<TInput>(
        IObservable<TInput> input, Action<TInput> onNext, Action? onCompleted = null, Action<Exception>? onError = null)
    {
        var subscription = new SingleAssignmentDisposable();
        _inputs.Add(subscription);
        subscription.Disposable = input.SubscribeSafe(System.Reactive.Observer.Create<TInput>(
            value => Step(() => onNext(value)),
            error => Step(() => End(() => (onError ?? Fail)(error))),
            () => Step(() => End(onCompleted))));
        return Disposable.Create(() => End(null));

        void Step(Action step) => Post(() =>
        {
            if (!subscription.IsDisposed)
            {
                step();
            }
        });

        void End(Action? then)
        {
            _inputs.Remove(subscription);
            then?.Invoke();
        }
    }

    /// <summary>Queues a step behind those that are waiting.</summary>
    public void Post(Action step)
    {
        lock (_steps)
        {
            if (_inputs.IsDisposed)
            {
                return;
            }

            _steps.Enqueue(step);
            if (_isDraining)
            {
                return;
            }

            _isDraining = true;
        }

        try
        {
            while (TakeStep() is { } next)
            {
                next();
            }
        }
        catch
        {
            // As everywhere in Rx, an observer that throws has ended its subscription.
            Dispose();
            throw;
        }
    }

    public void Dispose() => _inputs.Dispose();

    private Action? TakeStep()
    {
        lock (_steps)
        {
            var step = !_inputs.IsDisposed && _steps.Count > 0 ? _steps.Dequeue() : null;
            _isDraining = step is not null;
            return step;
        }
    }
}
