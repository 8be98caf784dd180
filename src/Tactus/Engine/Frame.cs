using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Tactus;

/// <summary>Gathers the samples that share a timestamp, so that fingers that move together are seen together.</summary>
internal sealed class Frame(PointerRouter router)
{
    // Lifts and landings that came between the moves of one frame, and must not cut it in two.
    private readonly List<(PointerSample Sample, GestureElement? Target)> _held = [];

    public bool IsOpen => router.HasMoves;

    public void Add(in PointerSample sample, GestureElement? target)
    {
        if (Holds(sample.Id))
        {
            Close();
        }

        if (sample.Phase is PointerPhase.Move or PointerPhase.Up)
        {
            router.Report(sample);
        }

        if (sample.Phase != PointerPhase.Move)
        {
            Hold(sample, target);
        }
    }

    public void Close()
    {
        router.ShowMoves();
        if (_held.Count > 0)
        {
            ApplyHeld();
        }
    }

    [MethodImpl(Rarely.Called)]
    private void Hold(in PointerSample sample, GestureElement? target)
    {
        _held.Add((sample, target));
        if (!IsOpen || EveryContactHasReported())
        {
            Close();
        }
    }

    [MethodImpl(Rarely.Called)]
    private void ApplyHeld()
    {
        foreach (var (sample, target) in _held)
        {
            router.Apply(sample, target);
        }

        _held.Clear();
    }

    private bool Holds(long id)
    {
        foreach (ref readonly var held in CollectionsMarshal.AsSpan(_held))
        {
            if (held.Sample.Id == id)
            {
                return true;
            }
        }

        return false;
    }

    private bool EveryContactHasReported()
    {
        foreach (var pointer in router.Pointers.All)
        {
            if (pointer is { Role: PointerRole.Contact, HasReported: false } && !Holds(pointer.Id))
            {
                return false;
            }
        }

        return true;
    }
}
