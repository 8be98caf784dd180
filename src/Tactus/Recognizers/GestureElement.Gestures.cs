namespace Tactus;

// The short way to add each built-in recognizer.
public abstract partial class GestureElement
{
    /// <summary>Adds a <see cref="TapRecognizer"/>.</summary>
    public TapRecognizer Tap(int taps = 1, int pointers = 1, string? name = null) =>
        Add(new TapRecognizer { Name = name, TapCount = taps, PointerCount = pointers });

    /// <summary>Adds a <see cref="LongPressRecognizer"/>.</summary>
    public LongPressRecognizer LongPress(TimeSpan? duration = null, int pointers = 1, string? name = null) =>
        Add(new LongPressRecognizer { Name = name, Duration = duration, PointerCount = pointers });

    /// <summary>Adds a <see cref="PanRecognizer"/>.</summary>
    public PanRecognizer Pan(
        Axis? axis = null, int minPointers = 1, int maxPointers = int.MaxValue, bool acceptsScroll = false, string? name = null) =>
        Add(new PanRecognizer
        {
            Name = name,
            Axis = axis,
            MinPointers = minPointers,
            MaxPointers = maxPointers,
            AcceptsScroll = acceptsScroll,
        });

    /// <summary>Adds a <see cref="SwipeRecognizer"/>.</summary>
    public SwipeRecognizer Swipe(Directions directions = Directions.All, int pointers = 1, string? name = null) =>
        Add(new SwipeRecognizer { Name = name, Directions = directions, PointerCount = pointers });

    /// <summary>Adds a <see cref="PinchRecognizer"/>.</summary>
    public PinchRecognizer Pinch(string? name = null) => Add(new PinchRecognizer { Name = name });

    /// <summary>Adds a <see cref="RotateRecognizer"/>.</summary>
    public RotateRecognizer Rotate(string? name = null) => Add(new RotateRecognizer { Name = name });

    /// <summary>Adds a <see cref="TransformRecognizer"/>.</summary>
    public TransformRecognizer Transform(bool acceptsScroll = false, string? name = null) =>
        Add(new TransformRecognizer { Name = name, AcceptsScroll = acceptsScroll });

    /// <summary>Adds an <see cref="EdgePanRecognizer"/>.</summary>
    public EdgePanRecognizer EdgePan(Edge edge, string? name = null) => Add(new EdgePanRecognizer { Name = name, Edge = edge });

    /// <summary>Adds a <see cref="TickleRecognizer"/>.</summary>
    public TickleRecognizer Tickle(string? name = null) => Add(new TickleRecognizer { Name = name });

    /// <summary>Adds a <see cref="ShapeRecognizer"/>.</summary>
    public ShapeRecognizer Shape(ShapeSet shapes, string? name = null) => Add(new ShapeRecognizer { Name = name, Shapes = shapes });

    /// <summary>Adds a <see cref="PressRecognizer"/>.</summary>
    public PressRecognizer Press(string? name = null) => Add(new PressRecognizer { Name = name });

    /// <summary>Adds a <see cref="PassivePanRecognizer"/>.</summary>
    public PassivePanRecognizer PassivePan(string? name = null) => Add(new PassivePanRecognizer { Name = name });

    /// <summary>For a host: enters the toolkit's control here in the contest, with the one recognizer that stands for it.</summary>
    public NativeRecognizer Native(NativeRole role)
    {
        var native = _recognizers.OfType<NativeRecognizer>().FirstOrDefault(each => !each.IsDriven)
            ?? Add(new NativeRecognizer { Name = Name });
        (native.Role, native.Buttons) = (role, role == NativeRole.Drag ? PointerButtons.All : PointerButtons.Primary);
        return native;
    }

    /// <summary>Adds a <see cref="HoverRecognizer"/>.</summary>
    public HoverRecognizer Hover(string? name = null) => Add(new HoverRecognizer { Name = name });
}
