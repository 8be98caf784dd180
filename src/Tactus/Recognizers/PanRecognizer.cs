namespace Tactus;

/// <summary>A drag. It claims once the fingers' centroid has gone past slop, and ends when too few are left.</summary>
public sealed class PanRecognizer : ContinuousRecognizer
{
    // Of the attempt under way.
    private double _axisDegrees;

    /// <summary>How many fingers it takes. Totals run from the moment that they are all down. 1 by default.</summary>
    public int MinPointers
    {
        get;
        set => SetOption(ref field, value <= MaxPointers
            ? Check.AtLeast(value, 1)
            : throw Check.Refuse(nameof(MinPointers), value, $"at most {MaxPointers}"));
    } = 1;

    /// <summary>How many fingers it follows. Further ones are left to other recognizers. No limit by default.</summary>
    public int MaxPointers { get; set => SetOption(ref field, Check.AtLeast(value, MinPointers)); } = int.MaxValue;

    /// <summary>The axis to keep to, if any. The pan fails if slop is passed mostly across it, and reports zero across it.</summary>
    public Axis? Axis { get; set => SetOption(ref field, value is { } axis ? Check.Defined(axis) : null); }

    /// <summary>Whether wheel and trackpad scrolling pans too. False by default.</summary>
    public bool AcceptsScroll { get; set => SetOption(ref field, value); }

    /// <summary>Whether it claims as a pointer lands, without slop, as it should to catch something that moves. False by default.</summary>
    /// <remarks>It is read at each press, so changing it cancels nothing.</remarks>
    public bool BeginsOnPress { get; set; }

    /// <summary>Sets both limits on the fingers, which set one by one must stay in order at each step.</summary>
    public void SetPointers(int min, int max)
    {
        Check.AtLeast(max, Check.AtLeast(min, 1, nameof(MinPointers)), nameof(MaxPointers));
        MinPointers = Math.Min(min, MaxPointers);
        (MaxPointers, MinPointers) = (max, min);
    }

    /// <inheritdoc/>
    protected override Movements WantedMovements =>
        (MinPointers > 1 ? Movements.MultiTouch : MovementsOf(AllowedInRoot)) | (AcceptsScroll ? Movements.Scroll : Movements.None);

    internal override Genre Genre => Genre.Drag;

    /// <summary>Converts from the root's space to the one whose axis it keeps to, for a thing in a turned layout.</summary>
    internal Func<Vec2, Vec2>? AxisSpace { get; set; }

    /// <summary>How far its axis is turned clockwise from the root's: as <see cref="AxisSpace"/> lies now, or as a trace says.</summary>
    internal double AxisDegrees { get => Axis is { } axis && AxisSpace is { } space ? Affine.Of(space).DegreesOf(axis) : field; set; }

    internal override Measures Measures => Measures.Velocity;

    private protected override int PointersNeeded => Pointers.IsWheel ? 1 : MinPointers;

    private Directions Allowed => Axis switch
    {
        Tactus.Axis.X => Directions.Left | Directions.Right,
        Tactus.Axis.Y => Directions.Up | Directions.Down,
        _ => Directions.All,
    };

    // A slanted axis needs something of both.
    private Directions AllowedInRoot => Math.Abs(AxisDegrees) switch
    {
        _ when Axis is null => Directions.All,
        0 => Allowed,
        90 => Directions.All & ~Allowed,
        _ => Directions.All,
    };

    internal override Vec2 Kept(Vec2 movement) => Axis is null ? movement : AlongAxis(movement);

    /// <inheritdoc/>
    protected override void OnStart() => _axisDegrees = AxisDegrees;

    /// <inheritdoc/>
    protected override bool AdmitsWheel(PointerPhase phase) => AcceptsScroll && phase == PointerPhase.Scroll;

    /// <inheritdoc/>
    protected override bool Admits(in PointerSample sample) => Pointers.Count < MaxPointers;

    /// <inheritdoc/>
    protected override void OnDown(in PointerSample sample)
    {
        RestartOnceEnough();
        if (BeginsOnPress && !Pointers.IsWheel && Pointers.Count >= PointersNeeded)
        {
            Begin();
        }
    }

    /// <inheritdoc/>
    protected override void OnMove()
    {
        if (!HasBegun && Pointers.Count >= PointersNeeded && Pointers.Translation.Length > (Pointers.IsWheel ? 0 : Thresholds.Slop))
        {
            var heading = Pointers.Translation.Turn(-_axisDegrees);
            if ((Compass.Nearest(heading) & Allowed) == 0 || !Declines(Kept(Pointers.Translation)))
            {
                BeginIfHeading(heading, Allowed);
            }
        }
    }

    /// <inheritdoc/>
    protected override void OnUp(in PointerSample sample) => EndIfTooFew(Travel);

    private Vec2 AlongAxis(Vec2 movement)
    {
        var own = _axisDegrees == 0 ? movement : movement.Turn(-_axisDegrees);
        var kept = new Vec2(Axis == Tactus.Axis.Y ? 0 : own.X, Axis == Tactus.Axis.X ? 0 : own.Y);
        return _axisDegrees == 0 ? kept : kept.Turn(_axisDegrees);
    }
}
