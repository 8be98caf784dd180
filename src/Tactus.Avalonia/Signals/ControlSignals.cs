using Avalonia.Interactivity;
using Tactus.Signals;

namespace Tactus.Avalonia;

/// <summary>Avalonia's events and properties, as signals.</summary>
public static class ControlSignals
{
    /// <summary>Each time that a routed event reaches a control.</summary>
    public static Signal<T> On<T>(
        this Interactive control,
        RoutedEvent<T> routedEvent,
        RoutingStrategies routes = RoutingStrategies.Direct | RoutingStrategies.Bubble,
        bool handledEventsToo = false)
        where T : RoutedEventArgs
    {
        ArgumentNullException.ThrowIfNull(control);
        ArgumentNullException.ThrowIfNull(routedEvent);
        return Signal.FromEvent<T>(
            handler => control.AddHandler(routedEvent, handler, routes, handledEventsToo),
            handler => control.RemoveHandler(routedEvent, handler));
    }

    /// <summary>Each click of a button.</summary>
    public static Signal<RoutedEventArgs> Clicks(this Button button) => button.On(Button.ClickEvent);

    /// <summary>The new text, never null, each time that it changes.</summary>
    public static Signal<string> TextChanges(this TextBox box) => box.Changes(TextBox.TextProperty).Select(text => text ?? string.Empty);

    /// <summary>Each new value of a property.</summary>
    public static Signal<T> Changes<T>(this AvaloniaObject source, AvaloniaProperty<T> property)
    {
        ArgumentNullException.ThrowIfNull(source);
        ArgumentNullException.ThrowIfNull(property);
        return Signal.FromEvent<AvaloniaPropertyChangedEventArgs>(
                handler => source.PropertyChanged += handler, handler => source.PropertyChanged -= handler)
            .Where(change => change.Property == property)
            .Select(change => change.GetNewValue<T>());
    }

    /// <summary>Sets a property to each value.</summary>
    public static IDisposable BindTo<T>(this Signal<T> signal, AvaloniaObject target, AvaloniaProperty<T> property)
    {
        ArgumentNullException.ThrowIfNull(signal);
        ThrowIfNotWritable(target, property);
        return signal.Subscribe(value => target.SetCurrentValue(property, value));
    }

    /// <summary>
    /// Keeps a property equal to a variable, starting from the variable's value. No change echoes back, unless the control
    /// coerces it: then the variable follows.
    /// </summary>
    public static IDisposable BindBothWays<T>(this Variable<T> variable, AvaloniaObject target, AvaloniaProperty<T> property)
    {
        ArgumentNullException.ThrowIfNull(variable);
        ThrowIfNotWritable(target, property);
        var (binding, isWriting) = (new DisposeBag(), false);
        variable.Subscribe(_ => Write()).AddTo(binding);
        target.Changes(property).Where(_ => !isWriting).Subscribe(_ => Read()).AddTo(binding);
        return binding;

        void Write()
        {
            isWriting = true;
            try
            {
                target.SetCurrentValue(property, variable.Value);
            }
            finally
            {
                isWriting = false;
            }

            Read();
        }

        void Read()
        {
            var value = target.GetValue<T>(property);
            if (!EqualityComparer<T>.Default.Equals(value, variable.Value))
            {
                variable.Value = value;
            }
        }
    }

    private static void ThrowIfNotWritable(AvaloniaObject target, AvaloniaProperty property)
    {
        ArgumentNullException.ThrowIfNull(target);
        ArgumentNullException.ThrowIfNull(property);
        if (property.IsReadOnly)
        {
            throw new ArgumentException($"{property.Name} is read-only. To follow it, use Changes.", nameof(property));
        }
    }
}
