using Tactus.Signals;

namespace Tactus;

/// <summary>
/// Where a draggable is and may be. A place is an offset from home, or an absolute position once
/// <see cref="DraggableInteraction.PlaceAt"/> has been called. A change of layout leaves the place alone.
/// </summary>
internal sealed class DraggablePlace(DraggableInteraction thing)
{
    private readonly Variable<Vec2> _offset = Interaction.State(Vec2.Zero);
    private readonly Variable<Vec2> _position = Interaction.State(thing.Home().TopLeft);
    private bool _isPosition;

    public Vec2 Value { get; private set; }

    /// <summary>The place that the app asked for, which the bounds may not allow yet. Null once the user has moved the thing.</summary>
    public Vec2? Wanted { get; set; } = Vec2.Zero;

    /// <summary>Whether subscribers are being told of a place, so that what they ask for may be only an echo.</summary>
    public bool IsShowing { get; private set; }

    public ReadOnlyVariable<Vec2> Offset => _offset;

    public ReadOnlyVariable<Vec2> Position => _position;

    /// <summary>The place at which the offset is zero.</summary>
    public Vec2 AtHome => _isPosition ? thing.Home().TopLeft : Vec2.Zero;

    /// <summary>A position is a place plus this.</summary>
    public Vec2 Corner => _isPosition ? Vec2.Zero : thing.Home().TopLeft;

    /// <summary>The places within the thing's own bounds.</summary>
    public Box OwnLimits => thing.Home().OffsetsWithin(thing.Bounds()).Move(AtHome);

    /// <summary>The places at which the things that it leads are within their bounds too.</summary>
    public Box Limits => thing.Company.Convoy?.Narrow(OwnLimits) ?? OwnLimits;

    /// <summary>Notes an offset or a position that the app asks for, and returns the nearest place that the bounds allow now.</summary>
    public Vec2 Ask(Vec2 to, bool isPosition)
    {
        if (isPosition != _isPosition)
        {
            (Value, _isPosition) = (isPosition ? Value + Corner : Value - AtHome, isPosition);
        }

        var allowed = Limits.Clamp(to);
        Wanted = AlongAxis(to, allowed);
        return allowed;
    }

    public void Reset()
    {
        (_isPosition, Wanted) = (false, Vec2.Zero);
        Show(Vec2.Zero);
    }

    public void Show(Vec2 place)
    {
        var wasShowing = IsShowing;
        (Value, IsShowing) = (place, true);
        try
        {
            thing.Company.Convoy?.Follow();
            _offset.Value = Value - AtHome;
            _position.Value = Value + Corner;
        }
        finally
        {
            IsShowing = wasShowing;
        }
    }

    public Vec2 Confine(Vec2 place) => AlongAxis(Limits.Clamp(place), place);

    public Vec2 Snapped(Vec2 place) => thing.Snap is { } snap && Corner is var corner
        ? AlongAxis(snap.Apply(corner + place, Limits.Move(corner)) - corner, Value)
        : place;

    /// <summary>One value along the thing's axis, and another across the axis.</summary>
    public Vec2 AlongAxis(Vec2 value, Vec2 across) => thing.Axis switch
    {
        Axis.X => (value.X, across.Y),
        Axis.Y => (across.X, value.Y),
        _ => value,
    };
}
