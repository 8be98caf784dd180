namespace Tactus;

/// <summary>
/// Pan, pinch and rotate as one gesture, which claims when any of them would and ends with the last finger. To keep content
/// under the fingers, move it by each translation step, then scale and turn it by those steps about the focus.
/// </summary>
public sealed class TransformRecognizer : ContinuousRecognizer
{
    /// <summary>Whether wheel and trackpad scrolling pans too. False by default; magnifying and rotating always count.</summary>
    public bool AcceptsScroll { get; set => SetOption(ref field, value); }

    /// <inheritdoc cref="PanRecognizer.BeginsOnPress"/>
    public bool BeginsOnPress { get; set; }

    /// <inheritdoc/>
    protected override Movements WantedMovements =>
        base.WantedMovements | Movements.Magnify | (AcceptsScroll ? Movements.Scroll : Movements.None);

    /// <summary>Whether the fingers of the latest attempt have at some time meant to turn.</summary>
    internal bool HasMeantTurn { get; private set; }

    internal double TurnSlopDegrees => Thresholds.RotateSlopDegrees;

    internal override Genre Genre => Genre.Drag;

    /// <inheritdoc/>
    protected override bool AdmitsWheel(PointerPhase phase) => AcceptsScroll || phase != PointerPhase.Scroll;

    /// <inheritdoc/>
    protected override void OnStart() => HasMeantTurn = false;

    /// <inheritdoc/>
    protected override void OnDown(in PointerSample sample)
    {
        if (BeginsOnPress)
        {
            Begin();
        }
    }

    /// <inheritdoc/>
    protected override void OnMove()
    {
        HasMeantTurn = HasMeantTurn || Pointers.IsWheel || MeansTurn;
        Pointers.WeighsIntent = !(HasMeantTurn && HasBegun);
        if (!HasBegun && (HasMeantTurn || Pointers.Translation.Length > Thresholds.Slop || MeansPinch)
            && (Pointers.Count > 1 || !Declines(Pointers.Translation)))
        {
            Begin();
        }
    }

    /// <inheritdoc/>
    protected override void OnUp(in PointerSample sample) => EndIfTooFew(Travel);
}
