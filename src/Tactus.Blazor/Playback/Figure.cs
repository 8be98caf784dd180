namespace Tactus.Blazor;

/// <summary>
/// Something that the script draws from a pose: a few numbers, whose meaning <c>painters.js</c> has for each kind. No move renders
/// a component, and under Blazor Server the script works poses out itself from the plans that a figure gives.
/// </summary>
/// <param name="element">The area that it is drawn in, or the root.</param>
/// <param name="kind">The name of its painter.</param>
/// <param name="pose">The pose now. With no numbers it is not shown.</param>
internal sealed class Figure(BrowserElement element, string kind, Func<double[]> pose)
{
    private Film? _film;
    private int _films;

    public BrowserElement Element { get; } = element;

    /// <summary>What the script calls it: its area's id, zero for the ghost, or a scroll view's, which is negative.</summary>
    public int Key { get; init; } = element.Id;

    /// <summary>What stands for it in the core's plans.</summary>
    public required object Subject { get; init; }

    /// <summary>Where a drag on it starts.</summary>
    public BrowserElement Handle { get; init; } = element;

    /// <summary>What a step of its position adds to the first numbers of its pose.</summary>
    public Func<Vec2, double[]> Shift { get; init; } = step => [step.X, step.Y];

    public Func<Film?> Flight { get; init; } = () => null;

    public Func<FollowPlan?> Stroke { get; init; } = () => null;

    public Func<FollowPlan?> Start { get; init; } = () => null;

    public bool IsFlying => _film is not null;

    /// <summary>The figure of a mover, whose pose is linear in its position.</summary>
    public static Figure Of(BrowserElement element, string kind, Mover mover, Func<Vec2, double[]> poseAt, int? key = null) =>
        new(element, kind, () => poseAt(mover.Position))
        {
            Key = key ?? element.Id,
            Subject = mover,
            Handle = (BrowserElement)mover.Element,
            Shift = step => [.. poseAt(step).Zip(poseAt(Vec2.Zero), (to, from) => to - from)],
            Flight = () => Film.Of(Plans.FlightOf(mover), poseAt, mover.Recognizer is not PanRecognizer { BeginsOnPress: false }),
            Stroke = () => Plans.StrokeOf(mover),
            Start = () => Plans.StartOf(mover),
        };

    /// <summary>Has it drawn anew, once the work at hand is done.</summary>
    public void Redraw() => Element.Host.Director.Note(this);

    /// <summary>Sends its pose, or its whole flight once.</summary>
    public void Send()
    {
        var film = GestureHost.IsFar ? Flight() : null;
        if (film is null)
        {
            Element.Show("pose", $"{Key}", Key, kind, Json.Of(pose()));
        }
        else if (film.Plan != _film?.Plan)
        {
            var frames = film.Frames.ToList();
            Element.Show("pose", $"{Key}", Key, kind, Json.Of(frames[^1]), Json.List(
                ++_films, film.Step.TotalMilliseconds, film.IsCaughtByPress, Json.List(frames.Select(Json.Of))));
        }

        _film = film;
    }

    /// <summary>Goes back to where the script stopped a flight, as a finger landed on it.</summary>
    public void Rewind(int film, TimeSpan played)
    {
        if (film == _films)
        {
            _film?.Rewind(played);
        }
    }
}

/// <summary>A flight as poses.</summary>
internal sealed record Film(object Plan, TimeSpan Step, IEnumerable<double[]> Frames, Action<TimeSpan> Rewind, bool IsCaughtByPress)
{
    public static Film? Of<T>(FlightPlan<T>? plan, Func<T, double[]> poseOf, bool isCaughtByPress = false) =>
        plan is null ? null : new(plan, plan.Step, plan.Frames.Select(poseOf), plan.Rewind, isCaughtByPress);
}
