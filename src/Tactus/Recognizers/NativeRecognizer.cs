namespace Tactus;

/// <summary>What a control of the host's toolkit does with a pointer by itself.</summary>
public enum NativeRole
{
    /// <summary>Nothing that gestures need to compete with.</summary>
    None,

    /// <summary>It clicks, like a button. Its click beats the taps of its ancestors, and loses to a drag.</summary>
    Click,

    /// <summary>It has a drag of its own, like a slider or a text box, and wins against its ancestors as it is pressed.</summary>
    Drag,

    /// <summary>It scrolls under a finger, a pen or a wheel, and claims once they go a way in which it can.</summary>
    /// <remarks>It scrolls under a mouse too if its recognizer has <see cref="Recognizer.MouseButtons"/>.</remarks>
    Scroll,
}

/// <summary>
/// Stands in the arena for a control of the host's toolkit, so that the usual rules decide between it and gestures.
/// A host adds one to each such control that is pressed, and acts on <see cref="GestureEngine.ClaimOn"/>.
/// </summary>
public sealed class NativeRecognizer : Recognizer
{
    // How far the fingers have ever been from touch-down, on each axis.
    private Vec2 _reach;

    /// <summary>What the control does. <see cref="NativeRole.Click"/> by default.</summary>
    public NativeRole Role { get; set => SetOption(ref field, Check.Defined(value)); } = NativeRole.Click;

    /// <summary>For scrolling: the ways in which the content can be dragged from where it is. All by default.</summary>
    public Directions Directions { get; set; } = Directions.All;

    /// <summary>For scrolling: whether the content is still moving from a fling, so that a press stops it and does no more.</summary>
    public bool IsCoasting { get; set; }

    /// <inheritdoc/>
    protected override Movements WantedMovements => Movements.None;

    internal override Genre Genre => Role == NativeRole.Scroll ? Genre.Scroll : Genre.Other;

    internal override bool IsContinuous => Role != NativeRole.Click;

    internal override bool IsNative => true;

    internal override Measures Measures => IsDriven ? Measures.Velocity : Measures.None;

    internal override bool Wants(Directions way) => Role == NativeRole.Scroll && (Directions & way) != 0;

    internal override Ties Implies(Recognizer other, bool inbound)
    {
        // The toolkit settles matters between its own controls, unless Tactus moves one of them.
        if ((other.IsNative && !IsDriven && !other.IsDriven) || (!other.CancelsControl && Role != NativeRole.Scroll))
        {
            return Ties.SimultaneousWith;
        }

        var isInside = other.Element?.IsWithin(Element!) == true;
        return (Role, other) switch
        {
            (NativeRole.Drag, _) when isInside => Ties.SimultaneousWith,

            // A click cannot be put off, so it must not end a double tap or a long press that is meant for the control.
            (NativeRole.Click, _) when isInside && inbound => Ties.TakesOverFrom,
            (NativeRole.Scroll, SwipeRecognizer swipe) when isInside && !inbound && !IsCoasting && (swipe.Directions & Directions) != 0
                => Ties.WaitsFor,
            (NativeRole.Scroll, EdgePanRecognizer) when !inbound => Ties.WaitsFor,
            _ => Ties.None,
        };
    }

    /// <inheritdoc/>
    protected override bool AdmitsWheel(PointerPhase phase) => Role == NativeRole.Scroll && !IsDriven && phase == PointerPhase.Scroll;

    /// <inheritdoc/>
    protected override void OnStart() => _reach = Vec2.Zero;

    /// <inheritdoc/>
    protected override void OnDown(in PointerSample sample)
    {
        if (Role == NativeRole.Drag || (Role == NativeRole.Scroll && IsCoasting && !Pointers.IsWheel))
        {
            Claim(andFinish: false);
        }
    }

    /// <inheritdoc/>
    protected override void OnMove()
    {
        if (Role == NativeRole.Click)
        {
            FailIfDrifted();
            return;
        }

        // More fingers get more room, in which a pinch that drifts can still show itself.
        var (moved, slop) = (Pointers.Translation, Pointers.IsWheel ? 0 : Thresholds.Slop * Pointers.Count);
        _reach = (Math.Max(_reach.X, Math.Abs(moved.X)), Math.Max(_reach.Y, Math.Abs(moved.Y)));
        if (Heads(moved with { Y = 0 }, slop, _reach.Y) || Heads(moved with { X = 0 }, slop, _reach.X))
        {
            Claim(andFinish: false);
        }
    }

    /// <inheritdoc/>
    protected override void OnUp(in PointerSample sample)
    {
        if (Role == NativeRole.Click)
        {
            Claim(andFinish: true);
        }
    }

    private protected override bool AcceptsContact(PointerKind kind) =>
        Role != NativeRole.None && (Role != NativeRole.Scroll || kind != PointerKind.Mouse || MouseButtons is not null);

    private bool Heads(Vec2 along, double slop, double across) =>
        along.Length > slop && along.Length >= across && (Directions & Compass.Nearest(along)) != 0;
}
