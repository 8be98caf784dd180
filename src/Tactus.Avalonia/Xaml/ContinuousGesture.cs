using System.Windows.Input;

namespace Tactus.Avalonia;

/// <summary>A gesture that lasts. <see cref="Gesture.Command"/> runs as it begins, and there is a command for each later state.</summary>
public abstract class ContinuousGesture : Gesture
{
    /// <summary>Defines <see cref="ChangedCommand"/>.</summary>
    public static readonly StyledProperty<ICommand?> ChangedCommandProperty =
        AvaloniaProperty.Register<ContinuousGesture, ICommand?>(nameof(ChangedCommand));

    /// <summary>Defines <see cref="EndedCommand"/>.</summary>
    public static readonly StyledProperty<ICommand?> EndedCommandProperty =
        AvaloniaProperty.Register<ContinuousGesture, ICommand?>(nameof(EndedCommand));

    /// <summary>Defines <see cref="CancelledCommand"/>.</summary>
    public static readonly StyledProperty<ICommand?> CancelledCommandProperty =
        AvaloniaProperty.Register<ContinuousGesture, ICommand?>(nameof(CancelledCommand));

    /// <summary>Runs each time that its pointers move.</summary>
    public ICommand? ChangedCommand { get => GetValue(ChangedCommandProperty); set => SetValue(ChangedCommandProperty, value); }

    /// <summary>Runs when the user finishes it.</summary>
    public ICommand? EndedCommand { get => GetValue(EndedCommandProperty); set => SetValue(EndedCommandProperty, value); }

    /// <summary>Runs when it is cut short.</summary>
    public ICommand? CancelledCommand { get => GetValue(CancelledCommandProperty); set => SetValue(CancelledCommandProperty, value); }

    private protected override ICommand? CommandFor(GestureState state) => state switch
    {
        GestureState.Changed => ChangedCommand,
        GestureState.Ended => EndedCommand,
        GestureState.Cancelled => CancelledCommand,
        _ => Command,
    };
}
