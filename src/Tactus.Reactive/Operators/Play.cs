using System.Reactive;
using System.Reactive.Disposables;

namespace Tactus.Reactive;

public static partial class Operators
{
    /// <summary>Plays an animator for each subscriber, and completes on arrival. Disposal stops it where it is.</summary>
    /// <remarks>Paused, scrubbed or played anew by anyone else, it fails with an <see cref="OperationCanceledException"/>.</remarks>
    public static Completable PlayAsCompletable(this Animator animator, bool reverse = false)
    {
        ArgumentNullException.ThrowIfNull(animator);
        return new(Observable.Create<Unit>(observer =>
        {
            // Observable.FromAsync would end on the thread pool, and so start whatever follows there.
            var subscription = new CancellationDisposable();
            var run = animator.PlayAsync(reverse, subscription.Token);
            if (run.IsCompleted)
            {
                End();
            }
            else
            {
                run.GetAwaiter().OnCompleted(End);
            }

            return subscription;

            void End()
            {
                if (run is { IsCompletedSuccessfully: true, Result: true })
                {
                    observer.OnCompleted();
                }
                else
                {
                    observer.OnError(new OperationCanceledException("The animator was interrupted."));
                }
            }
        }));
    }
}
