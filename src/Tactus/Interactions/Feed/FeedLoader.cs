using System.ComponentModel;
using System.Windows.Input;
using Tactus.Signals;

namespace Tactus;

/// <summary>
/// For a host: loads an endless feed when its view is at the bottom, one load at a time. When a load ends, or the command can
/// execute again, the loader looks again. It never loads twice for the same content unless the view has left the bottom.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class FeedLoader
{
    // A server that answers at once with a row at a time must not be asked in a tight loop.
    private static readonly TimeSpan PauseAfterShortPage = TimeSpan.FromMilliseconds(200);

    private readonly IFrameClock _clock;
    private readonly Action<Action> _afterLayout;
    private readonly AwaitedWork _work;
    private readonly Ticker _pause;
    private readonly Relay<Exception> _failed = new();
    private BottomWatcher _watcher = new();
    private (double Scrolled, double Height, double ContentHeight) _view;

    // The content's heights at the last two loads. With only one, a spinner row that comes and goes would load for ever.
    private (double? Last, double? Earlier) _loadedAt;
    private TimeSpan _pauseEnd;

    // Set from the end of a load until the view's geometry is that of the new content.
    private object? _awaitedLayout;

    /// <summary>Creates a loader with nothing to run.</summary>
    /// <param name="clock">Supplies time and frames.</param>
    /// <param name="afterLayout">
    /// Calls an action once the app's latest data is laid out and <see cref="Update"/> has been told. Only the latest action matters.
    /// </param>
    public FeedLoader(IFrameClock clock, Action<Action> afterLayout)
    {
        ArgumentNullException.ThrowIfNull(afterLayout);
        (_clock, _afterLayout, _pause) = (clock, afterLayout, new Ticker(clock, Look));
        _work = new AwaitedWork(clock, LookAfterLayout, _failed.Emit);
    }

    /// <summary>How many pixels short of the bottom count as there. None by default.</summary>
    public double Offset
    {
        get;
        set
        {
            if (field != value)
            {
                (_watcher, field) = (new BottomWatcher(value), value);
                Look();
            }
        }
    }

    /// <summary>The load, as a task.</summary>
    public Func<Task>? Handler { get => _work.Handler; set => _work.Handler = value; }

    /// <summary>The load, as a command. The command keeps the loader alive until this is set to null.</summary>
    public ICommand? Command
    {
        get => _work.Command;
        set
        {
            if (_work.Command != value)
            {
                _work.Command?.CanExecuteChanged -= OnCanExecuteChanged;
                (_work.Command = value)?.CanExecuteChanged += OnCanExecuteChanged;
                LookAfterLayout();
            }
        }
    }

    /// <summary>What the command is given.</summary>
    public object? CommandParameter
    {
        get => _work.CommandParameter;
        set
        {
            if (!Equals(_work.CommandParameter, value))
            {
                _work.CommandParameter = value;
                LookAfterLayout();
            }
        }
    }

    /// <summary>What the handler or its task failed with. The load is tried again when the view next arrives at the bottom.</summary>
    public Signal<Exception> Failed => _failed;

    private bool CanLoad => _awaitedLayout is null && (Handler is not null || Command is not null) && _work.CanStart;

    /// <summary>Takes the view's geometry after each scroll and layout. A view that is out of sight has no height.</summary>
    public void Update(double scrolled, double viewportHeight, double contentHeight)
    {
        _view = (scrolled, viewportHeight, contentHeight);
        Look();
    }

    private void OnCanExecuteChanged(object? sender, EventArgs e) => LookAfterLayout();

    private void LookAfterLayout()
    {
        var layout = _awaitedLayout = new object();
        _afterLayout(() =>
        {
            if (_awaitedLayout == layout)
            {
                _awaitedLayout = null;
                Look();
            }
        });
    }

    // The watcher sees nothing of a load's own placeholder rows, which push the bottom away and then bring it back.
    private void Look()
    {
        var (wasPausing, (scrolled, height, content)) = (_pause.IsRunning, _view);
        _pause.IsRunning = false;
        if (!CanLoad)
        {
            return;
        }

        if (_watcher.Arrives(scrolled, height, content))
        {
            Load(earlier: null);
        }
        else if (_watcher.IsAtBottom && content != _loadedAt.Last && content != _loadedAt.Earlier)
        {
            _pauseEnd = wasPausing ? _pauseEnd : _clock.Now + PauseAfterShortPage;
            _pause.IsRunning = _clock.Now < _pauseEnd;
            if (!_pause.IsRunning)
            {
                Load(earlier: _loadedAt.Last);
            }
        }
    }

    private void Load(double? earlier)
    {
        _loadedAt = (_view.ContentHeight, earlier);
        _work.Start();
    }
}
