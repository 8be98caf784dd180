using System.ComponentModel;

namespace Tactus;

/// <summary>Something of the host's that scrolls, for a drag to scroll at its edges.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface IScroller
{
    /// <summary>What can be seen of it, in the root's space.</summary>
    Box Viewport { get; }

    /// <summary>Scrolls towards greater x and y by so many pixels. Returns false if it was at the end already.</summary>
    bool ScrollBy(Vec2 distance);
}

/// <summary>Scrolls while a dragging pointer is near an edge or past it, the faster the nearer.</summary>
internal sealed class AutoScroller
{
    private const double ZonePx = 48;
    private const double TopSpeed = 1000;

    // A drag that merely starts near an edge does not scroll: it has to head there.
    private const double HeadingPx = 4;

    // After a stall, content does not leap past what the user was looking for.
    private static readonly TimeSpan LongestStep = TimeSpan.FromMilliseconds(100);

    private readonly IFrameClock _clock;
    private readonly Action _scrolled;
    private readonly Ticker _ticker;
    private IReadOnlyList<IScroller> _scrollers = [];
    private Vec2 _at;
    private Vec2 _least;
    private Vec2 _most;
    private TimeSpan _last;

    public AutoScroller(IFrameClock clock, Action scrolled) => (_clock, _scrolled, _ticker) = (clock, scrolled, new Ticker(clock, Tick));

    /// <summary>Takes from a velocity in the root's space what the dragged thing could not follow.</summary>
    public Func<Vec2, Vec2> Restrict { get; init; } = velocity => velocity;

    /// <summary>Whether the pointer is where something scrolls.</summary>
    public bool IsRunning => _ticker.IsRunning;

    public void Start(Vec2 at) => _least = _most = at;

    /// <summary>Notes where the pointer is, and what may scroll there, the innermost first.</summary>
    public void Follow(Vec2 at, IReadOnlyList<IScroller> scrollers)
    {
        (_at, _scrollers) = (at, scrollers);
        (_least, _most) = ((Math.Min(_least.X, at.X), Math.Min(_least.Y, at.Y)), (Math.Max(_most.X, at.X), Math.Max(_most.Y, at.Y)));
        for (var i = 0; i < scrollers.Count && !_ticker.IsRunning; i++)
        {
            (_last, _ticker.IsRunning) = (_clock.Now, VelocityIn(scrollers[i].Viewport) != Vec2.Zero);
        }
    }

    public void Stop() => (_ticker.IsRunning, _scrollers) = (false, []);

    private static double Speed(double at, double start, double size, double least, double most)
    {
        var zone = Math.Min(ZonePx, size / 3);
        var (back, onward) = (Math.Min(1, (start + zone - at) / zone), Math.Min(1, (at - (start + size - zone)) / zone));
        return TopSpeed * (back > 0 && most - at > HeadingPx ? -back * back : onward > 0 && at - least > HeadingPx ? onward * onward : 0);
    }

    private Vec2 VelocityIn(Box view) =>
        Restrict((Speed(_at.X, view.X, view.Width, _least.X, _most.X), Speed(_at.Y, view.Y, view.Height, _least.Y, _most.Y)));

    private void Tick()
    {
        var elapsed = _clock.Now - _last;
        _last = _clock.Now;
        if (elapsed <= TimeSpan.Zero)
        {
            return;
        }

        var seconds = Math.Min(elapsed.TotalSeconds, LongestStep.TotalSeconds);
        if (_scrollers.Any(
            scroller => VelocityIn(scroller.Viewport) is var velocity && velocity != Vec2.Zero && scroller.ScrollBy(velocity * seconds)))
        {
            _scrolled();
        }
        else
        {
            _ticker.IsRunning = false;
        }
    }
}
