namespace Tactus.Tests;

/// <summary>A random scene, and random input for it that breaks every rule a host can break.</summary>
internal sealed class RandomRun
{
    private readonly Random _random;
    private readonly List<SceneElement> _elements = [new(new Box(0, 0, 200, 200))];
    private readonly List<Recognizer> _recognizers = [];
    private readonly Vec2[] _positions = new Vec2[4];
    private TimeSpan _time;
    private bool _isOver;

    public RandomRun(Random random)
    {
        _random = random;
        Engine = new GestureEngine(_elements[0]);
        for (var i = 0; i < 3; i++)
        {
            _elements.Add(Any(_elements).AddChild(new SceneElement(new Box(random.Next(100), random.Next(100), 120, 120))));
        }

        for (var i = random.Next(2, 10); i > 0; i--)
        {
            _recognizers.Add(Any(_elements).Add(NewRecognizer($"r{i}")));
        }

        for (var i = random.Next(8); i > 0; i--)
        {
            // Ties that hold back all point down the list, so they form no cycle.
            var index = random.Next(1, _recognizers.Count);
            var (one, other) = (_recognizers[index], _recognizers[random.Next(index)]);
            _ = random.Next(5) switch
            {
                0 => one.SimultaneousWith(other),
                1 => other.TakesOverFrom(one),
                2 => one.After(other),
                _ => one.WaitsFor(other),
            };
        }
    }

    public GestureEngine Engine { get; }

    /// <summary>Has handlers, hooks and predicates throw, disable, remove, add and send as they are called.</summary>
    public void AddMeddling()
    {
        Engine.Events.Subscribe(_ => Meddle());
        Engine.Failures.Subscribe(_ => Meddle());
        Any(_recognizers).ShouldBegin = _ => Meddle();
        Any(_recognizers).ShouldReceive = _ => Meddle();
        Any(_recognizers).WaitsFor(_ => Meddle());
        Any(_recognizers).HoldsBack(_ => Meddle());
        Any(_recognizers).Leads(_ => Meddle());
    }

    public void Play()
    {
        for (var i = 0; i < 60; i++)
        {
            _time += TimeSpan.FromMilliseconds(Any([0, 0, 0, 8, 8, 40, 200, 600, -20]));
            Survive(() => Engine.Send(NextSample()));
            if (_random.Next(5) == 0)
            {
                Survive(() => Engine.Advance(_time));
            }
        }

        _isOver = true;
        Survive(Engine.CancelPointers);
        Survive(() => Engine.Advance(Engine.Now + TimeSpan.FromSeconds(1)));
    }

    private static void Survive(Action action)
    {
        try
        {
            action();
        }
        catch (Exception exception) when (new AggregateException(exception).Flatten().InnerExceptions.All(e => e is TimeoutException))
        {
            // Thrown on purpose by Meddle. Anything else is the engine's own fault, and fails the test.
        }
    }

    private bool Meddle()
    {
        var (recognizer, element) = (Any(_recognizers), _elements[_random.Next(1, _elements.Count)]);
        switch (_random.Next(40))
        {
            case 0: throw new TimeoutException();
            case 1 or 2: recognizer.IsEnabled = !recognizer.IsEnabled; break;
            case 3: recognizer.Element?.Remove(recognizer); break;
            case 4 or 5 when recognizer.Element is null: element.Add(recognizer); break;
            case 6: ((SceneElement?)element.Parent)?.RemoveChild(element); break;
            case 7 or 8: _elements[0].AddChild(element); break;
            case 9 when !_isOver: Engine.Send(NextSample()); break;
        }

        return _random.Next(4) > 0;
    }

    private PointerSample NextSample()
    {
        var id = _random.Next(_positions.Length);
        var phase = _random.Next(24) switch
        {
            < 6 => PointerPhase.Down,
            < 14 => PointerPhase.Move,
            < 19 => PointerPhase.Up,
            var rest => PointerPhase.Cancel + (rest - 19),
        };
        var reach = Any([0, 0, 4, 30, 90]);
        _positions[id] = phase == PointerPhase.Down
            ? (Any([60, 70, 150]), Any([60, 150]))
            : _positions[id] + new Vec2(_random.Next(-reach, reach), _random.Next(-reach, reach));
        var kind = id == 0 ? PointerKind.Mouse : PointerKind.Touch;
        return new PointerSample(_time, phase, id, _positions[id]) { Kind = kind, Scroll = (0, 9), Scale = 1.2 };
    }

    private Recognizer NewRecognizer(string name) => _random.Next(13) switch
    {
        0 => new LongPressRecognizer { Name = name, PointerCount = Any([1, 2]), Duration = Stage.Ms(Any([0, 100, 500])) },
        1 => new PanRecognizer { Name = name, MaxPointers = Any([1, 5]), Axis = Any<Axis?>([null, Axis.X, Axis.Y]), AcceptsScroll = true },
        2 => new PanRecognizer { Name = name, MinPointers = Any([1, 2]), Kinds = PointerKinds.Touch },
        3 => new SwipeRecognizer { Name = name, Directions = (Directions)_random.Next(1, 16), PointerCount = Any([1, 2]) },
        4 => new PinchRecognizer { Name = name },
        5 => new RotateRecognizer { Name = name },
        6 => new TransformRecognizer { Name = name, AcceptsScroll = Any([true, false]) },
        7 => new EdgePanRecognizer { Name = name, Edge = Any(Enum.GetValues<Edge>()) },
        8 => Any<Recognizer>([new PressRecognizer { Name = name }, new TickleRecognizer { Name = name }]),
        9 => new HoverRecognizer { Name = name },
        _ => new TapRecognizer { Name = name, TapCount = Any([1, 1, 2, 3]), PointerCount = Any([1, 1, 2]) },
    };

    private T Any<T>(IReadOnlyList<T> choices) => choices[_random.Next(choices.Count)];
}
