using System.ComponentModel;

namespace Tactus.Scenarios;

/// <summary>A value of the app's that a control can change.</summary>
public abstract class Bound
{
    /// <summary>Whether the control reports its changes to the app.</summary>
    public bool IsBound { get; private protected init; }

    /// <summary>Whether the app also gives the control the value.</summary>
    public bool IsGiven { get; private protected init; }

    /// <summary>A value that the app hears of and never gives: a callback alone, or a binding that only writes to its source.</summary>
    public static Bound<T> HeardOnly<T>() => new() { IsBound = true };

    /// <summary>A value that is bound both ways, and that the app corrects whenever the value is set.</summary>
    public static Bound<T> Corrected<T>(T value, Func<T, T> correct) =>
        new() { IsBound = true, IsGiven = true, Correct = correct, Value = value };
}

/// <summary>A new instance is not bound at all. Assigning a plain value to an option binds the option both ways.</summary>
public sealed class Bound<T> : Bound, INotifyPropertyChanged
{
    private T _value = default!;

    public event PropertyChangedEventHandler? PropertyChanged;

    public T Value
    {
        get => IsBound ? _value : throw new InvalidOperationException("The scenario reads an option that it has not bound.");
        set
        {
            if (!EqualityComparer<T>.Default.Equals(_value, value))
            {
                _value = Correct(value);
                PropertyChanged?.Invoke(this, new(nameof(Value)));
            }
        }
    }

    internal Func<T, T> Correct { get; init; } = value => value;

    public static implicit operator Bound<T>(T value) => Corrected(value, same => same);
}
