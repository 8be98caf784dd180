using System.Runtime.InteropServices;

namespace Tactus;

/// <summary>Keeps the pointers that exist, in the order that they came. It knows nothing of recognizers.</summary>
internal sealed class PointerTable
{
    private readonly List<Pointer> _pointers = [];
    private readonly Stack<Pointer> _pool = new();

    public ReadOnlySpan<Pointer> All => CollectionsMarshal.AsSpan(_pointers);

    /// <summary>A pointer that is not in the table until it is added.</summary>
    public Pointer Create(PointerRole role, in PointerSample sample)
    {
        var pointer = _pool.TryPop(out var spare) ? spare : new Pointer();
        pointer.Start(role, sample);
        return pointer;
    }

    public void Add(Pointer pointer) => _pointers.Add(pointer);

    public void Remove(Pointer pointer)
    {
        _pointers.Remove(pointer);
        pointer.Path.Clear();
        pointer.KeptBy.Clear();
        _pool.Push(pointer);
    }

    public Pointer? Find(long id, PointerRole role, PointerPhase? phase = null)
    {
        foreach (var pointer in All)
        {
            if (pointer.Role == role && pointer.Id == id && (phase is null || pointer.Landing.Phase == phase))
            {
                return pointer;
            }
        }

        return null;
    }

    public Pointer? FirstOtherThan(PointerRole role)
    {
        foreach (var pointer in All)
        {
            if (pointer.Role != role)
            {
                return pointer;
            }
        }

        return null;
    }

    public bool HasContactOf(PointerKind kind)
    {
        foreach (var pointer in All)
        {
            if (pointer.Role == PointerRole.Contact && pointer.Landing.Kind == kind)
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Whether any that is down landed within an element.</summary>
    public bool AreOn(GestureElement element)
    {
        foreach (var pointer in All)
        {
            if (pointer.Role == PointerRole.Contact && pointer.Path.Contains(element))
            {
                return true;
            }
        }

        return false;
    }
}
