using Avalonia.Input;

namespace Tactus.Avalonia;

/// <summary>An Avalonia pointer that is down, and the means to keep it from Avalonia's own controls.</summary>
/// <param name="pointer">The pointer.</param>
/// <param name="topLevel">Where it is.</param>
/// <param name="lost">Called if somebody takes the capture away from a gesture.</param>
internal sealed class Contact(IPointer pointer, TopLevel topLevel, Action<Contact> lost)
{
    private InputElement? _captor;
    private bool _holdsScrolling;

    public IPointer Pointer => pointer;

    public PointerSample Latest { get; set; }

    /// <summary>The time of its move in a frame that still waits for other pointers.</summary>
    public TimeSpan? MovedAt { get; set; }

    /// <summary>Whether a move has come with a button held. Made-up input often leaves the buttons out.</summary>
    public bool ReportsButtons { get; set; }

    public SecondFinger? SecondFinger { get; init; }

    public PointerButton Button { get; init; }

    /// <summary>What it landed on.</summary>
    public Visual? Pressed { get; init; }

    /// <summary>A control under it that may yet show that it drags.</summary>
    public Control? Suspect { get; init; }

    /// <summary>Whether the press has been used up, so that its release is no click or tap.</summary>
    public bool IsSpent { get; set; }

    /// <summary>Whether a pen's barrel button went down in mid-stroke. Android reports the button as a second press of the tip.</summary>
    public bool HoldsBarrel { get; set; }

    /// <summary>Whether Avalonia has dropped the capture, having taken the barrel button's release for the end of the stroke.</summary>
    public bool IsLoose { get; private set; }

    /// <summary>The timer that cancels it unless it reports first.</summary>
    public IDisposable? Doubt
    {
        get;
        set
        {
            field?.Dispose();
            field = value;
        }
    }

    public bool IsTaken => _captor is not null;

    public bool HasLostCapture => IsTaken && !IsLoose && pointer.Captured != _captor;

    /// <summary>Decides how far Avalonia may act on an event of this pointer, which is on its way down the tree.</summary>
    public void Filter(PointerEventArgs e, PointerClaim claim)
    {
        HoldScrolling(claim != PointerClaim.None);
        e.Handled |= claim == PointerClaim.Taken;
    }

    /// <summary>Cancels the control under the pointer.</summary>
    public void Take()
    {
        // Every control on the way up learns that it has lost the pointer. Then it goes back, for the sake of the cursor.
        var captor = pointer.Captured as InputElement ?? topLevel;
        _captor = topLevel;
        pointer.Capture(topLevel);
        Adopt(TopLevel.GetTopLevel(captor) == topLevel ? captor : topLevel);
        pointer.Capture(_captor);
    }

    public void ReleaseBarrel() => (HoldsBarrel, IsLoose) = (false, true);

    /// <summary>Notes that the pointer has reported, so that it is still down.</summary>
    public void Confirm()
    {
        Doubt = null;
        if (IsLoose)
        {
            pointer.Capture(_captor);
            (IsLoose, _holdsScrolling) = (false, false);
        }
    }

    public void Release()
    {
        Doubt = null;
        HoldScrolling(false);
        _captor?.PointerCaptureLost -= OnCaptureLost;
    }

    private void HoldScrolling(bool hold)
    {
        // If the flag is set and not by us, it is a control's, and stays.
        if (pointer is global::Avalonia.Input.Pointer own && hold != _holdsScrolling && own.IsGestureRecognitionSkipped != hold)
        {
            own.IsGestureRecognitionSkipped = _holdsScrolling = hold;
        }
    }

    private void Adopt(InputElement captor)
    {
        _captor?.PointerCaptureLost -= OnCaptureLost;
        _captor = captor;
        captor.PointerCaptureLost += OnCaptureLost;
    }

    private void OnCaptureLost(object? sender, PointerCaptureLostEventArgs e)
    {
        if (e.Pointer != pointer || IsLoose)
        {
            return;
        }

        // Avalonia passes the capture of a detached control to its parent, and gestures up there go on.
        if (TopLevel.GetTopLevel(_captor) is null && pointer.Captured is InputElement heir)
        {
            Adopt(heir);
        }
        else
        {
            lost(this);
        }
    }
}
