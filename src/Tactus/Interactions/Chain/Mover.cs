namespace Tactus;

/// <summary>
/// Something that a drag can move, as a link in the chain of movers from the innermost under the finger outward. To join the
/// chain, derive from this, say where the thing is and may go, and show it in <see cref="MoveTo"/>.
/// </summary>
/// <remarks>Each <see cref="OnGrab"/> is followed by one <see cref="OnRelease"/>, which is to bring the thing to rest.</remarks>
public abstract partial class Mover : IDisposable
{
    /// <summary>Joins the chain at an element, with a pan of its own for the drags that nothing further in claims.</summary>
    /// <param name="element">Drags on this and on all within it can move the thing.</param>
    /// <param name="axis">The only axis that it moves along, if any.</param>
    /// <param name="name">What explanations call it.</param>
    protected Mover(GestureElement element, Axis? axis = null, string? name = null)
        : this(element, new PanRecognizer { Axis = axis, Name = name })
    {
        element.Add((PanRecognizer)Recognizer).AxisSpace = point => FromRoot(point);
        Recognizer.Name ??= GetType().Name;
        LeadByOwnRecognizer();
    }

    private protected Mover(GestureElement element, Recognizer recognizer)
    {
        ArgumentNullException.ThrowIfNull(element);
        (Element, Recognizer, FromRoot) = (element, recognizer, element.FromRoot);
        recognizer.FindWays = isWheel => HandsOver ? FindWays(isWheel) : Directions.All;
        (element.MoverList ??= []).Add(this);
    }

    /// <summary>Where it is in the chain.</summary>
    public GestureElement Element { get; }

    /// <summary>What claims a drag for it. While that is disabled, or would not take the pointer, the chain passes it by.</summary>
    public Recognizer Recognizer { get; }

    /// <summary>Converts from the root's space to the one that it moves in. By default, to its element's.</summary>
    public Func<Vec2, Vec2> FromRoot { get; set; }

    /// <summary>Whether it leaves to others the movement that it cannot use. If not, the chain ends with it.</summary>
    public bool HandsOver { get; set; } = true;

    /// <summary>The ways, in its space, in which it moves before the movers within it. None by default.</summary>
    public Directions GoesFirst { get; set; }

    /// <summary>Where it is now. A drag adds to this.</summary>
    public abstract Vec2 Position { get; }

    /// <summary>The positions that it may have. This is asked at each step.</summary>
    public abstract Box Limits { get; }

    /// <summary>The position that a drag has pulled it from, if it has first call on movement back there. None by default.</summary>
    public virtual Vec2? RestingPlace => null;

    /// <summary>The ways in which it gives past its limits, if nothing further out does. None by default.</summary>
    public virtual Directions Stretches => Directions.None;

    /// <summary>How it gives, and how far it can never get on each axis: by default, its element's size.</summary>
    public virtual (RubberBand Band, Vec2 Reach) Stretch => (UsualBand, Element.Size);

    /// <summary>Whether it is given what is left of a throw that took a mover within it to its limit. False by default.</summary>
    public virtual bool TakesThrows => false;

    /// <summary>Whether a stroke has hold of it.</summary>
    public bool IsHeld { get; private set; }

    private protected static RubberBand UsualBand { get; } = new();

    /// <summary>Cancels the stroke that has hold of it, if any, and leaves the chain.</summary>
    public void Dispose()
    {
        Element.MoverList?.Remove(this);
        try
        {
            Drop();
        }
        finally
        {
            Element.Remove(Recognizer);
            GC.SuppressFinalize(this);
        }
    }

    /// <summary>Its recognizer's name.</summary>
    public override string ToString() => Recognizer.ToString();

    /// <summary>Shows it at a position, which is past its limits only while it stretches.</summary>
    protected abstract void MoveTo(Vec2 position);

    /// <summary>A stroke is about to move it: stop any motion of its own.</summary>
    protected virtual void OnGrab()
    {
    }

    /// <summary>The stroke has let go. By default it goes back within its limits at once.</summary>
    protected virtual void OnRelease(MoverRelease release)
    {
        if (Limits.Clamp(Position) is var inside && inside != Position)
        {
            MoveTo(inside);
        }
    }
}
