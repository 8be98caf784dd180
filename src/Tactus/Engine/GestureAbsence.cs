namespace Tactus;

/// <summary>Why a recognizer took no part with a pointer.</summary>
public enum AbsenceReason
{
    /// <summary>It was disabled.</summary>
    Disabled,

    /// <summary>The device is not among its <see cref="Recognizer.Kinds"/>.</summary>
    WrongKind,

    /// <summary>The button is not among its <see cref="Recognizer.Buttons"/>, or <see cref="Recognizer.MouseButtons"/>.</summary>
    WrongButton,

    /// <summary><see cref="Recognizer.ShouldReceive"/> refused.</summary>
    Refused,

    /// <summary>It had too many pointers, and not all on its element have lifted since.</summary>
    SittingOut,

    /// <summary>It had all the pointers that it takes, or this one went to a running rival.</summary>
    Busy,

    /// <summary>The pointer landed elsewhere. An engine does not report this; a <see cref="GestureMonitor"/> tells it when asked.</summary>
    NotUnderPointer,

    /// <summary>It had a pointer of another kind, and <see cref="Recognizer.MixesKinds"/> is off.</summary>
    OtherKind,

    /// <summary>The touch was taken for a palm: see <see cref="GestureSettings.IgnoresTouchNearPen"/>.</summary>
    Palm,
}

/// <summary>A pointer that a recognizer took no part with, and why.</summary>
public readonly record struct GestureAbsence
{
    /// <summary>Who was absent.</summary>
    public Recognizer Recognizer { get; init; }

    /// <summary>Why.</summary>
    public AbsenceReason Reason { get; init; }

    /// <summary>The pointer, as it landed.</summary>
    public PointerSample Sample { get; init; }

    /// <summary>A sentence such as <c>tap took no part at 120 ms: it is disabled</c>.</summary>
    public override string ToString() =>
        FormattableString.Invariant($"{Recognizer} took no part at {Sample.Time.TotalMilliseconds:0.#} ms: {Cause}");

    internal string Cause => Reason switch
    {
        AbsenceReason.Disabled => "it is disabled",
        AbsenceReason.WrongKind => $"the pointer was {Words(Sample.Kind)}, and it takes {Words(Recognizer.Kinds)}",
        AbsenceReason.WrongButton => $"the button was {Words(Sample.Button)}, and it takes {Words(Recognizer.ButtonsFor(Sample.Kind))}",
        AbsenceReason.Refused => "its ShouldReceive hook refused",
        AbsenceReason.SittingOut => "it had too many pointers, and sits out until all have lifted",
        AbsenceReason.Busy => "it was busy with other pointers",
        AbsenceReason.OtherKind => $"the pointer was {Words(Sample.Kind)}, and it had one of another kind; set MixesKinds to take both",
        AbsenceReason.Palm => "a pen was near, so the touch was taken for a palm",
        _ => "it was not under the pointer" + Whereabouts,
    };

    private string Whereabouts => Recognizer.Element is not { Bounds: var box } element ? ": it is on no element"
        : box.Contains(Sample.Position) ? $", which landed on another element than {element.Name ?? "its own"}, in the same place"
        : FormattableString.Invariant($", which landed {box.DistanceTo(Sample.Position):0.#} px from ")
            + (element.Name ?? "its element");

    private static string Words(Enum value) => value.ToString().Replace(", ", " or ", StringComparison.Ordinal).ToLowerInvariant();
}
