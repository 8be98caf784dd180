namespace Tactus.Tests;

/// <summary>A <see cref="Script"/>, built and played.</summary>
internal sealed class Performance
{
    private readonly Script _script;
    private readonly List<SceneElement> _elements = [new(new Box(0, 0, 220, 220))];
    private readonly Dictionary<long, Vec2> _positions = [];
    private TimeSpan _time;
    private int _meddled;

    /// <summary>Builds the scene.</summary>
    /// <param name="script">The script.</param>
    /// <param name="isPassive">Whether to leave out all that is code: meddling, hooks and predicates.</param>
    public Performance(Script script, bool isPassive)
    {
        (_script, Engine) = (script, new GestureEngine(_elements[0]));
        Engine.Settings = new GestureSettings { IgnoresTouchNearPen = script.Steps.Length % 2 == 0 };
        _meddled = isPassive ? script.Meddling.Length : 0;
        foreach (var (parent, x, y) in script.Elements)
        {
            _elements.Add(Pick(_elements, parent).AddChild(new SceneElement(new Box(x, y, 120, 120))));
        }

        foreach (var (element, type, options) in script.Recognizers)
        {
            Recognizers.Add(Pick(_elements, element).Add(Create(type, options)));
            (Recognizers[^1].Name, Recognizers[^1].CancelsControl) = ($"r{Recognizers.Count - 1}", options % 5 > 0);
            Recognizers[^1].ShouldReceive = isPassive ? null : _ => Meddle();
        }

        foreach (var (relation, one, other, byPredicate) in script.Relations)
        {
            Relate(relation, one % Recognizers.Count, other % Recognizers.Count, byPredicate && !isPassive);
        }
    }

    public event Action<GestureElement?>? Pressing;

    public GestureEngine Engine { get; }

    public IReadOnlyList<SceneElement> Elements => _elements;

    /// <summary>What else mischief does to the subject of its number, besides what it does to a recognizer.</summary>
    public Action<Mischief, int>? AlsoMeddle { get; set; }

    public List<Recognizer> Recognizers { get; } = [];

    /// <summary>The relations that were declared, in either way.</summary>
    public HashSet<(Recognizer One, Relation Relation, Recognizer Other, bool ByPredicate)> Relations { get; } = [];

    /// <summary>Plays every step, and then lifts all fingers and lets time pass.</summary>
    public void Play(Action afterEachStep)
    {
        foreach (var (ms, phase, id, x, y, endsFrame) in _script.Steps)
        {
            _time += TimeSpan.FromMilliseconds(ms);
            Survive(() => Send(phase, id, (x, y)));
            if (endsFrame)
            {
                Survive(() => Engine.Advance(_time));
            }

            afterEachStep();
        }

        _meddled = _script.Meddling.Length;
        foreach (var id in _positions.Keys.ToList())
        {
            Survive(() => Send(PointerPhase.Up, id, Vec2.Zero));
            Survive(() => Engine.Send(new PointerSample(_time, PointerPhase.Hover, id, (-1, -1))));
        }

        Survive(() => Engine.Advance(Engine.Now + TimeSpan.FromSeconds(1)));
    }

    /// <summary>Does the script's next mischief, and gives a hook's answer.</summary>
    public bool Meddle()
    {
        var (mischief, subject) = _script.Meddling.ElementAtOrDefault(_meddled++);
        var (recognizer, element) = (Pick(Recognizers, subject), Pick(_elements, subject));
        AlsoMeddle?.Invoke(mischief, subject);
        switch (mischief)
        {
            case Mischief.Throw: throw new TimeoutException();
            case Mischief.Toggle: recognizer.IsEnabled = !recognizer.IsEnabled; break;
            case Mischief.Cancel: recognizer.Cancel(); break;
            case Mischief.Remove: recognizer.Element?.Remove(recognizer); break;
            case Mischief.Add when recognizer.Element is null: element.Add(recognizer); break;
            case Mischief.Detach: ((SceneElement?)element.Parent)?.RemoveChild(element); break;
            case Mischief.Reparent when element != _elements[0]: _elements[0].AddChild(element); break;
            case Mischief.Send: Send((PointerPhase)(subject % 4), subject % 3, (subject - 60, 0)); break;
        }

        return mischief != Mischief.Refuse;
    }

    private static T Pick<T>(IReadOnlyList<T> choices, int number) => choices[number % choices.Count];

    private static Recognizer Create(int type, int options) => type switch
    {
        0 => new LongPressRecognizer { PointerCount = Pick([1, 1, 2], options), Duration = Stage.Ms(Pick([0, 100, 500, 500], options)) },
        1 => new PanRecognizer
        {
            MaxPointers = Pick([1, 5], options),
            Axis = Pick<Axis?>([null, Axis.X, Axis.Y], options),
            AcceptsScroll = true
        },
        2 => new PanRecognizer { MinPointers = Pick([1, 1, 2], options), Kinds = PointerKinds.Touch, BeginsOnPress = options % 8 == 7 },
        3 => new SwipeRecognizer { Directions = (Directions)(1 + (options % 15)), PointerCount = Pick([1, 1, 1, 2], options) },
        4 => new PinchRecognizer(),
        5 => new RotateRecognizer(),
        6 => new TransformRecognizer { AcceptsScroll = options % 2 == 0 },
        7 => new EdgePanRecognizer { Edge = (Edge)(options % 4) },
        8 => Pick<Recognizer>([new PressRecognizer(), new TickleRecognizer(), new HoverRecognizer()], options),
        9 => new NativeRecognizer { Role = (NativeRole)(1 + (options % 3)), Directions = (Directions)(options % 16) },
        10 or 11 => new PanRecognizer { MixesKinds = options % 4 == 0 },
        12 => new ShapeRecognizer { Shapes = Shapes(options % 3), MinScore = Pick([0, 0.68], options), Pause = Stage.Ms(300) },
        13 => new PassivePanRecognizer(),
        _ => new TapRecognizer { TapCount = Pick([1, 1, 2, 3], options), PointerCount = Pick([1, 1, 2], options) },
    };

    private static ShapeSet Shapes(int strokes)
    {
        var shapes = new ShapeSet();
        if (strokes > 0)
        {
            shapes.Teach("figure", strokes == 1 ? [Figures.Vee] : Figures.Cross);
        }

        return shapes;
    }

    public static void Survive(Action action)
    {
        try
        {
            action();
        }
        catch (Exception exception) when (new AggregateException(exception).Flatten().InnerExceptions.All(e => e is TimeoutException))
        {
            // Thrown on purpose. Anything else is the engine's own fault, or a broken property.
        }
    }

    private void Relate(Relation relation, int first, int second, bool byPredicate)
    {
        // Declared waits all point down the list, so that they form no cycle. Predicates may try to.
        var isOrdered = !byPredicate && relation is Relation.WaitsFor or Relation.After;
        var (one, other) =
            (Recognizers[isOrdered ? Math.Max(first, second) : first], Recognizers[isOrdered ? Math.Min(first, second) : second]);
        if (one != other)
        {
            Relations.Add((one, relation, other, byPredicate));
            Func<Recognizer, bool> isOther = candidate => candidate == other;
            _ = relation switch
            {
                Relation.SimultaneousWith => byPredicate ? one.SimultaneousWith(isOther) : one.SimultaneousWith(other),
                Relation.WaitsFor => byPredicate ? one.WaitsFor(candidate => Meddle() && isOther(candidate)) : one.WaitsFor(other),
                Relation.TakesOverFrom => byPredicate ? one.TakesOverFrom(isOther) : one.TakesOverFrom(other),
                _ => byPredicate ? one.After(isOther) : one.After(other),
            };
        }
    }

    private void Send(PointerPhase phase, long id, Vec2 by)
    {
        var at = _positions[id] = (phase == PointerPhase.Down ? new Vec2(105, 105) : _positions.GetValueOrDefault(id)) + by;
        var kind = id switch { 1 => PointerKind.Mouse, 3 => PointerKind.Pen, _ => PointerKind.Touch };
        if (phase == PointerPhase.Down)
        {
            Pressing?.Invoke(Engine.Root.HitTest(at));
        }

        Engine.Send(new PointerSample(_time, phase, id, at)
        {
            Kind = kind,
            Tilt = kind == PointerKind.Pen ? by : null,
            Scroll = by,
            Scale = 1.2,
        });
    }
}
