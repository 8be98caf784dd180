using System.Windows.Input;
using Avalonia.Threading;
using Tactus.Signals;

namespace Tactus.Avalonia;

/// <summary>Loads an endless feed when a view is at its bottom. It goes where <see cref="GestureExtensions.ReachedBottom"/> does.</summary>
public sealed class ReachedBottom : TouchBehavior
{
    /// <summary>Defines <see cref="Offset"/>.</summary>
    public static readonly StyledProperty<double> OffsetProperty =
        AvaloniaProperty.Register<ReachedBottom, double>(nameof(Offset));

    /// <summary>Defines <see cref="Command"/>.</summary>
    public static readonly StyledProperty<ICommand?> CommandProperty =
        AvaloniaProperty.Register<ReachedBottom, ICommand?>(nameof(Command));

    /// <summary>Defines <see cref="CommandParameter"/>.</summary>
    public static readonly StyledProperty<object?> CommandParameterProperty =
        AvaloniaProperty.Register<ReachedBottom, object?>(nameof(CommandParameter));

    private FeedLoader _feed = null!;

    /// <summary>How many pixels short of the bottom count as there.</summary>
    public double Offset { get => GetValue(OffsetProperty); set => SetValue(OffsetProperty, value); }

    /// <summary>The load. It runs when it can execute, and an asynchronous command is awaited before the next load.</summary>
    public ICommand? Command { get => GetValue(CommandProperty); set => SetValue(CommandProperty, value); }

    /// <summary>What the command is given.</summary>
    public object? CommandParameter { get => GetValue(CommandParameterProperty); set => SetValue(CommandParameterProperty, value); }

    private protected override void OnAttached(ControlElement element) =>
        _feed = new FeedLoader(element.Control.Frames(), then => Dispatcher.Post(then, DispatcherPriority.Loaded));

    private protected override void Activate(Control control, DisposeBag bag)
    {
        Apply();
        EventHandler<AvaloniaPropertyChangedEventArgs> apply = (_, _) => Apply();
        PropertyChanged += apply;
        bag.OnClear(() =>
        {
            PropertyChanged -= apply;
            _feed.Update(0, 0, 0);

            // A command that lives on would keep the control alive.
            _feed.Command = null;
        });
        ScrollWatcher.Watch(control, bag, (_, view) => _feed.Update(view.Scrolled, view.Height, view.ContentHeight));
    }

    private void Apply() => (_feed.Offset, _feed.CommandParameter, _feed.Command) = (Offset, CommandParameter, Command);
}
