using System.ComponentModel;

namespace Tactus;

/// <summary>What gestures want of a pointer, and so what the host's toolkit may do with it.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public enum PointerClaim
{
    /// <summary>Nothing: the toolkit's controls act as they would without Tactus.</summary>
    None,

    /// <summary>A gesture may yet win it, or has and shares it. The control under it acts, but nothing may scroll.</summary>
    Held,

    /// <summary>A gesture has won it. The control under it is to be cancelled, and sees no more of it.</summary>
    Taken,
}

/// <summary>Who has won a pointer, in rising order of the right to it.</summary>
internal enum Holder
{
    Nobody,
    Gesture,
    GestureAlone,
    Control,
}

/// <summary>Who has won one pointer. It is used again for later ones, which the term tells apart.</summary>
internal sealed class Tenure
{
    private Holder _holder;

    public long Term { get; private set; }

    public void Renew() => (_holder, Term) = (Holder.Nobody, Term + 1);

    public void Grant(Holder holder, long term)
    {
        // A control that has been cancelled cannot have the pointer back.
        if (term == Term && holder > _holder && _holder != Holder.GestureAlone)
        {
            _holder = holder;
        }
    }

    public PointerClaim ToClaim(bool isWanted) => _holder switch
    {
        Holder.GestureAlone => PointerClaim.Taken,
        Holder.Gesture => PointerClaim.Held,
        Holder.Nobody when isWanted => PointerClaim.Held,
        _ => PointerClaim.None,
    };
}
