using Tactus.Signals;

namespace Tactus;

/// <summary>
/// A drawing of one of the shapes that it has been taught, made with one pointer at any size and place. It claims at the lift if every
/// shape has one stroke, and otherwise after a <see cref="Pause"/>. The event's <see cref="GestureEvent.Shape"/> says which.
/// </summary>
public sealed class ShapeRecognizer : DiscreteRecognizer
{
    internal const double UsualMinScore = 0.68;
    private const int RunnersUp = 3;

    internal static readonly TimeSpan UsualPause = TimeSpan.FromMilliseconds(500);

    private readonly Relay<IReadOnlyList<IReadOnlyList<Vec2>>> _inked = new();
    private Ink _ink = new();

    /// <summary>What it knows. A change counts from the next drawing to be finished. Empty by default.</summary>
    public ShapeSet Shapes { get; set => field = value ?? throw new ArgumentNullException(nameof(Shapes)); } = new();

    /// <summary>How long after a lift it waits for another stroke, where shapes have several. 500 ms by default.</summary>
    public TimeSpan Pause { get; set => SetOption(ref field, Check.Delay(value)); } = UsualPause;

    /// <summary>The score, from 0 to 1, below which a drawing is none of its shapes. 0.68 by default.</summary>
    public double MinScore
    {
        get;
        set => SetOption(ref field, value is >= 0 and <= 1 ? value : throw Check.Refuse(nameof(MinScore), value, "from 0 to 1"));
    } = UsualMinScore;

    /// <summary>
    /// Whether it recognizes any drawing at all, after a <see cref="Pause"/>, so that its <see cref="ShapeMatch.Strokes"/> can be taught.
    /// </summary>
    public bool IsTeaching { get; set => SetOption(ref field, value); }

    /// <summary>The strokes being drawn, in the root's space, or none. The lists grow as the pointer moves.</summary>
    public IReadOnlyList<IReadOnlyList<Vec2>> Ink => OpenAttempt is null ? [] : _ink.Strokes;

    /// <summary>The <see cref="Ink"/>, each time that it has grown, and when a drawing is recognized or refused.</summary>
    public Signal<IReadOnlyList<IReadOnlyList<Vec2>>> InkChanged =>
        field ??= Signal.Merge(_inked, Events.Select(_ => Ink), Failed.Select(_ => Ink));

    /// <inheritdoc/>
    protected override Movements WantedMovements => Movements.Horizontal | Movements.Vertical;

    internal override Measures Measures => Measures.None;

    /// <inheritdoc/>
    protected override void OnStart() => _ink = new();

    /// <inheritdoc/>
    protected override void OnDown(in PointerSample sample)
    {
        SetDeadline(null);
        if (Pointers.Count > 1)
        {
            FailForCount(Pointers.Count, 1);
        }
        else if (_ink.Strokes.Count == Outline.MostStrokes)
        {
            Fail(FailureReason.NoMatch, new("had", Outline.MostStrokes + 1, Outline.MostStrokes, "strokes"));
        }
        else
        {
            Pointers.All[0].KeepRun();
            _ink.StartStroke(sample.Position);
            ShowInk();
        }
    }

    /// <inheritdoc/>
    protected override void OnMove()
    {
        foreach (var point in Pointers.All[0].Run)
        {
            _ink.Extend(point);
        }

        ShowInk();
    }

    /// <inheritdoc/>
    protected override void OnUp(in PointerSample sample)
    {
        if (IsTeaching || Shapes.HasSeveralStrokes)
        {
            SetDeadline(Pause);
        }
        else
        {
            Judge();
        }
    }

    /// <inheritdoc/>
    protected override void OnDeadline() => Judge();

    private void ShowInk() => Outbox.Emit(_inked, Ink);

    private void Judge()
    {
        var strokes = _ink.Strokes;
        var (size, smallest) = (Outline.Survey(strokes).Bounds.Size.Length, Math.Max(1, 2 * Thresholds.Slop));
        if (size < smallest)
        {
            Fail(FailureReason.LiftedEarly, new("the drawing spanned", size, smallest, "px"));
            return;
        }

        var likest = new ShapeScore[1 + RunnersUp];
        var count = Shapes.Rank(strokes, likest);
        var (name, score) = count > 0 ? likest[0] : new(string.Empty, 0);
        if (IsTeaching || (count > 0 && score >= MinScore))
        {
            Claim(andFinish: true, new ShapeMatch(name, score, likest[1..Math.Max(1, count)], strokes));
        }
        else if (count > 0)
        {
            Fail(FailureReason.NoMatch, new($"it was most like {name}, by", 100 * score, 100 * MinScore, "percent"));
        }
        else
        {
            var detail = Shapes.Examples.Count == 0 ? "it has been taught no shapes" : "the stroke was straight, and none of its shapes is";
            Fail(new GestureFailure { Reason = FailureReason.NoMatch, Detail = detail });
        }
    }
}
