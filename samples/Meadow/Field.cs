using static System.FormattableString;

namespace Meadow;

internal sealed record Sheep(GameElement Body, DraggableInteraction Drag)
{
    public Vec2 Centre => Body.Area.Center;

    public bool IsPenned => Field.Pen.Contains(Centre);

    public void RunTo(Vec2 centre) => Drag.MoveTo(centre - (Body.Size / 2));
}

/// <summary>The world under the camera, and the flock in it.</summary>
internal sealed class Field
{
    private const int SheepSize = 72;

    private static readonly Vec2[] Grazing =
        [(260, 320), (150, 130), (420, 110), (380, 520), (1250, 300), (700, 860), (1400, 900), (180, 950)];

    private readonly Action<string> _log;

    public Field(GestureComponent gestures, Action<string> log)
    {
        _log = log;
        View = gestures.Root.AddChild(new GameElement { Name = "field" });
        var camera = View.PanZoom(gestures, World);
        (camera.Rotates, camera.MinScale, camera.MaxScale, camera.CentersContent) = (false, 0.5, 3, true);
        camera.Settled.Subscribe(view => log(Invariant($"camera x={view.Offset.X:0} y={view.Offset.Y:0} scale={view.Scale:0.00}")));
        Flock = [.. Grazing.Select(at => AddSheep(at, gestures))];
    }

    public static Box World { get; } = new(0, 0, 1700, 1100);

    public static Box Pen { get; } = new(620, 190, 320, 260);

    public GameElement View { get; }

    public Sheep[] Flock { get; }

    /// <summary>Sends the sheep within a circle to the pen.</summary>
    public void Herd(Vec2 centre, double radius)
    {
        for (var i = 0; i < Flock.Length; i++)
        {
            if ((Flock[i].Centre - centre).Length <= radius)
            {
                Flock[i].RunTo(Pen.TopLeft + (50 + (i % 4 * 73), 80 + (i / 4 * 100)));
            }
        }
    }

    /// <summary>Draws every stray sheep to a place.</summary>
    public void Lure(Vec2 to)
    {
        foreach (var (i, sheep) in Flock.Where(sheep => !sheep.IsPenned).Index())
        {
            sheep.RunTo(to + (new Vec2(Math.Cos(i * 2.4), Math.Sin(i * 2.4)) * (50 * Math.Sqrt(i))));
        }
    }

    /// <summary>Starts again.</summary>
    public void Scatter()
    {
        foreach (var (sheep, at) in Flock.Zip(Grazing))
        {
            sheep.RunTo(at);
        }
    }

    private Sheep AddSheep(Vec2 at, IFrameClock clock)
    {
        var body = View.AddChild(new GameElement(new Box(at.X - (SheepSize / 2), at.Y - (SheepSize / 2), SheepSize, SheepSize)));
        body.Covers = point => (point.ToVec2() - body.Area.Center).Length <= SheepSize / 2;
        var sheep = new Sheep(body, body.Draggable(clock, World, inertia: true));
        sheep.Drag.RubberBand = new RubberBand();
        sheep.Drag.Pan.Began.Subscribe(_ => _log("lifted"));
        sheep.Drag.Settled.Subscribe(_ => _log(Invariant($"sheep x={sheep.Centre.X:0} y={sheep.Centre.Y:0} penned={sheep.IsPenned}")));
        return sheep;
    }
}
