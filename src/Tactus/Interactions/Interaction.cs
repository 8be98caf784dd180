using Tactus.Signals;

namespace Tactus;

/// <summary>A ready-made behaviour on an element. It is free of any toolkit: a host supplies geometry and frames, and draws.</summary>
public abstract class Interaction : IDisposable
{
    private readonly List<Recognizer> _recognizers = [];

    private protected Interaction(GestureElement element)
    {
        ArgumentNullException.ThrowIfNull(element);
        Element = element;
    }

    /// <summary>Where its recognizers are.</summary>
    public GestureElement Element { get; }

    /// <summary>Whatever is put here ends with the interaction.</summary>
    public DisposeBag Bag { get; } = new();

    /// <summary>Whether it takes input. Disabling cancels what is under way.</summary>
    public bool IsEnabled
    {
        get;
        set
        {
            field = value;
            Shelter.Run(() =>
            {
                if (!value)
                {
                    Cancel();
                }

                Enable();
            });
        }
    } = true;

    /// <summary>The mouse buttons that work it, whatever fingers and pens do. Null, the default, leaves it to its recognizers.</summary>
    public PointerButtons? MouseButtons
    {
        get;
        set
        {
            if (field != value)
            {
                field = value;
                _recognizers.ForEach(recognizer => recognizer.MouseButtons = value);
            }
        }
    }

    /// <summary>What stands for it in a chain of movers, if anything does.</summary>
    private protected Mover? Link { get; init; }

    /// <summary>Cancels the gesture that is under way, if any, as Escape does.</summary>
    public virtual void Cancel()
    {
        Link?.CancelStroke();
        _recognizers.ForEach(recognizer => recognizer.Cancel());
    }

    /// <summary>Acts on a key that is pressed while the element has the focus. Returns whether it had a use for it.</summary>
    public bool PressKey(InteractionKey key)
    {
        var isUsed = false;
        Shelter.Run(() => isUsed = IsEnabled && OnKey(key));
        return isUsed;
    }

    /// <summary>Cancels what is under way, comes to rest at once, and takes its recognizers off the element.</summary>
    public void Dispose()
    {
        Shelter.Run(() =>
        {
            // First, and not by way of the cancellation, which inside a handler would come too late.
            Abort();
            Link?.Dispose();
            _recognizers.ForEach(recognizer => recognizer.Element?.Remove(recognizer));
            Bag.Dispose();
        });
        GC.SuppressFinalize(this);
    }

    internal static Variable<T> State<T>(T value) => new(value, EqualityComparer<T>.Default) { IsSheltered = true };

    internal static Relay<T> Notices<T>() => new() { IsSheltered = true };

    /// <summary>Returns to a sane state without animation.</summary>
    private protected abstract void Abort();

    private protected virtual bool OnKey(InteractionKey key) => false;

    /// <summary>Whether a recognizer has a use in the present state, given that the interaction is enabled.</summary>
    private protected virtual bool Needs(Recognizer recognizer) => true;

    private protected void Enable() => _recognizers.ForEach(recognizer => recognizer.IsEnabled = IsEnabled && Needs(recognizer));

    private protected T Own<T>(T recognizer, Action<GestureEvent> handler)
        where T : Recognizer
    {
        _recognizers.Add(recognizer);
        recognizer.Events.Subscribe(e => Shelter.Run(handler, e)).AddTo(Bag);
        return recognizer;
    }
}
