using System.Windows.Input;
using Tactus.Signals;

namespace Tactus.Avalonia;

/// <summary>A recognizer in XAML, with bindable options. To use one of your own there, derive from this and return it.</summary>
/// <remarks>A name in a relation is looked up when the control is pressed. One that is unknown throws then.</remarks>
public abstract class Gesture : TouchBehavior
{
    /// <summary>Defines <see cref="Command"/>.</summary>
    public static readonly StyledProperty<ICommand?> CommandProperty =
        AvaloniaProperty.Register<Gesture, ICommand?>(nameof(Command));

    /// <summary>Defines <see cref="CommandParameter"/>.</summary>
    public static readonly StyledProperty<object?> CommandParameterProperty =
        AvaloniaProperty.Register<Gesture, object?>(nameof(CommandParameter));

    /// <summary>Defines <see cref="IsEnabled"/>.</summary>
    public static readonly StyledProperty<bool> IsEnabledProperty =
        AvaloniaProperty.Register<Gesture, bool>(nameof(IsEnabled), true);

    /// <summary>Defines <see cref="Kinds"/>.</summary>
    public static readonly StyledProperty<PointerKinds> KindsProperty =
        AvaloniaProperty.Register<Gesture, PointerKinds>(nameof(Kinds), PointerKinds.All);

    /// <summary>Defines <see cref="Buttons"/>.</summary>
    public static readonly StyledProperty<PointerButtons> ButtonsProperty =
        AvaloniaProperty.Register<Gesture, PointerButtons>(nameof(Buttons), PointerButtons.Primary);

    /// <summary>Defines <see cref="MouseButtons"/>.</summary>
    public static readonly StyledProperty<PointerButtons?> MouseButtonsProperty =
        AvaloniaProperty.Register<Gesture, PointerButtons?>(nameof(MouseButtons));

    /// <summary>Defines <see cref="CancelsControl"/>.</summary>
    public static readonly StyledProperty<bool> CancelsControlProperty =
        AvaloniaProperty.Register<Gesture, bool>(nameof(CancelsControl), true);

    /// <summary>Defines <see cref="SimultaneousWith"/>.</summary>
    public static readonly StyledProperty<string?> SimultaneousWithProperty =
        AvaloniaProperty.Register<Gesture, string?>(nameof(SimultaneousWith));

    /// <summary>Defines <see cref="WaitsFor"/>.</summary>
    public static readonly StyledProperty<string?> WaitsForProperty =
        AvaloniaProperty.Register<Gesture, string?>(nameof(WaitsFor));

    /// <summary>Defines <see cref="TakesOverFrom"/>.</summary>
    public static readonly StyledProperty<string?> TakesOverFromProperty =
        AvaloniaProperty.Register<Gesture, string?>(nameof(TakesOverFrom));

    /// <summary>Defines <see cref="After"/>.</summary>
    public static readonly StyledProperty<string?> AfterProperty =
        AvaloniaProperty.Register<Gesture, string?>(nameof(After));

    /// <summary>Defines <see cref="MixesKinds"/>.</summary>
    public static readonly StyledProperty<bool> MixesKindsProperty =
        AvaloniaProperty.Register<Gesture, bool>(nameof(MixesKinds));

    /// <summary>Runs once for each gesture, as it is recognized or begins.</summary>
    public ICommand? Command { get => GetValue(CommandProperty); set => SetValue(CommandProperty, value); }

    /// <summary>What the commands are given. If it is not set, they get the <see cref="GestureEvent"/>.</summary>
    public object? CommandParameter { get => GetValue(CommandParameterProperty); set => SetValue(CommandParameterProperty, value); }

    /// <inheritdoc cref="Recognizer.IsEnabled"/>
    public bool IsEnabled { get => GetValue(IsEnabledProperty); set => SetValue(IsEnabledProperty, value); }

    /// <inheritdoc cref="Recognizer.Kinds"/>
    public PointerKinds Kinds { get => GetValue(KindsProperty); set => SetValue(KindsProperty, value); }

    /// <inheritdoc cref="Recognizer.Buttons"/>
    public PointerButtons Buttons { get => GetValue(ButtonsProperty); set => SetValue(ButtonsProperty, value); }

    /// <inheritdoc cref="Recognizer.MouseButtons"/>
    public PointerButtons? MouseButtons { get => GetValue(MouseButtonsProperty); set => SetValue(MouseButtonsProperty, value); }

    /// <inheritdoc cref="Recognizer.CancelsControl"/>
    public bool CancelsControl { get => GetValue(CancelsControlProperty); set => SetValue(CancelsControlProperty, value); }

    /// <summary>The names of the gestures that may share its pointers, with spaces or commas between.</summary>
    public string? SimultaneousWith { get => GetValue(SimultaneousWithProperty); set => SetValue(SimultaneousWithProperty, value); }

    /// <summary>The names of the gestures that must fail first.</summary>
    public string? WaitsFor { get => GetValue(WaitsForProperty); set => SetValue(WaitsForProperty, value); }

    /// <summary>The names of the gestures that it cancels when it wins.</summary>
    public string? TakesOverFrom { get => GetValue(TakesOverFromProperty); set => SetValue(TakesOverFromProperty, value); }

    /// <summary>The names of the gestures that must be active first.</summary>
    public string? After { get => GetValue(AfterProperty); set => SetValue(AfterProperty, value); }

    /// <inheritdoc cref="Recognizer.MixesKinds"/>
    public bool MixesKinds { get => GetValue(MixesKindsProperty); set => SetValue(MixesKindsProperty, value); }

    /// <summary>The recognizer, for its signals and hooks. It is the same for the gesture's whole life.</summary>
    public abstract Recognizer Recognizer { get; }

    /// <summary>Copies the options of a derived class to the recognizer. Called whenever a property has changed.</summary>
    protected virtual void ApplyOptions()
    {
    }

    /// <inheritdoc/>
    protected override void OnPropertyChanged(AvaloniaPropertyChangedEventArgs change)
    {
        base.OnPropertyChanged(change);
        Apply();
    }

    private protected override void OnAttached(ControlElement element) => element.Add(Recognizer);

    private protected override void OnDetached(ControlElement element) => element.Remove(Recognizer);

    private protected override void Activate(Control control, DisposeBag bag) => Recognizer.Events.Subscribe(Execute).AddTo(bag);

    private protected virtual ICommand? CommandFor(GestureState state) =>
        state is GestureState.Recognized or GestureState.Began ? Command : null;

    private void Apply()
    {
        (Recognizer.Name, Recognizer.IsEnabled, Recognizer.CancelsControl) = (Name ?? Recognizer.Name, IsEnabled, CancelsControl);
        (Recognizer.Kinds, Recognizer.Buttons, Recognizer.MouseButtons) = (Kinds, Buttons, MouseButtons);
        Recognizer.MixesKinds = MixesKinds;
        Recognizer.RelateByName(SimultaneousWith, WaitsFor, TakesOverFrom, After);
        ApplyOptions();
    }

    private void Execute(GestureEvent e)
    {
        var command = CommandFor(e.State);
        CommandRunner.Run(command, IsSet(CommandParameterProperty) ? CommandParameter : CommandRunner.ParameterFor(command, e));
    }
}
