using System.ComponentModel;

namespace Tactus.Signals;

/// <summary>A signal with a current value, which each subscriber gets at once. XAML can bind to <see cref="Value"/>.</summary>
/// <typeparam name="T">The type of the value.</typeparam>
public abstract class ReadOnlyVariable<T> : Signal<T>, INotifyPropertyChanged
{
    private static readonly PropertyChangedEventArgs ValueChanged = new(nameof(Value));

    private PropertyChangedEventHandler? _propertyChanged;
    private IDisposable? _notifier;

    private protected ReadOnlyVariable()
    {
    }

    /// <summary>Raised for <see cref="Value"/>, with each value after the current one.</summary>
    public event PropertyChangedEventHandler? PropertyChanged
    {
        add
        {
            if (_notifier is null && value is not null)
            {
                // Connected first, so that the current value finds nobody to notify.
                _notifier = Connect(_ => Notify());
            }

            _propertyChanged += value;
        }

        remove
        {
            if ((_propertyChanged -= value) is null)
            {
                _notifier?.Dispose();
                _notifier = null;
            }
        }
    }

    /// <summary>The current value.</summary>
    public T Value => Read();

    /// <summary>A variable that is worked out from this one whenever it is read, so it is never stale and needs no disposal.</summary>
    public ReadOnlyVariable<TResult> Derive<TResult>(Func<T, TResult> selector)
    {
        ArgumentNullException.ThrowIfNull(selector);
        return new DerivedVariable<T, TResult>(this, selector);
    }

    private protected abstract T Read();

    private void Notify() => Faults.CallEach(_propertyChanged, this, static (handler, sender) => handler(sender, ValueChanged));
}

file sealed class DerivedVariable<T, TResult>(ReadOnlyVariable<T> source, Func<T, TResult> selector) : ReadOnlyVariable<TResult>
{
    internal override IDisposable Connect(Action<TResult> handler, ref Faults faults) =>
        source.Select(selector).Connect(handler, ref faults);

    private protected override TResult Read() => selector(source.Value);
}
