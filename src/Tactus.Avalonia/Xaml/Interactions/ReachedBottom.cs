using System.Windows.Input;
using Tactus.Signals;

namespace Tactus.Avalonia;

/// <summary>Runs a command at the bottom of a scrolled view: see <see cref="GestureExtensions.ReachedBottom"/>.</summary>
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

    /// <summary>How many pixels short of the bottom count as there.</summary>
    public double Offset { get => GetValue(OffsetProperty); set => SetValue(OffsetProperty, value); }

    /// <summary>Runs once for each arrival.</summary>
    public ICommand? Command { get => GetValue(CommandProperty); set => SetValue(CommandProperty, value); }

    /// <summary>What the command is given.</summary>
    public object? CommandParameter { get => GetValue(CommandParameterProperty); set => SetValue(CommandParameterProperty, value); }

    private protected override void Activate(Control control, DisposeBag bag) =>
        Signal.Switch(this.Changes(OffsetProperty).StartWith(Offset).Select(offset => control.ReachedBottom(offset)))
            .Subscribe(_ => Command.Run(CommandParameter))
            .AddTo(bag);
}
