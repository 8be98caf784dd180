namespace Meadow;

/// <summary>A button that, for one drawing, lays a sheet over the field on which spells are drawn.</summary>
internal sealed class Wand
{
    private readonly GameElement _sheet;
    private readonly Field _field;

    public Wand(GestureComponent gestures, Field field, Action<string> log)
    {
        _field = field;
        Spells.Teach("herd", Polygon(corners: 24, skip: 1));
        Spells.Teach("lure", Polygon(corners: 5, skip: 2));
        Spells.Teach("scatter", [(-1, -1), (1, -1), (-1, 1), (1, 1)]);

        _sheet = gestures.Root.AddChild(new GameElement { Name = "sheet", IsVisible = false });
        Drawing = _sheet.Shape(Spells, name: "spell");
        Drawing.Failed.Subscribe(failure => log($"fizzle {failure}"));
        Drawing.Recognized.Subscribe(e =>
        {
            log($"spell {e.Shape!.Name}");
            Cast(e.Shape, e.Time);
        });

        Button = gestures.Root.AddChild(new GameElement(new Rectangle(20, 20, 72, 72)) { Name = "wand" });
        Button.Tap().Recognized.Subscribe(e =>
        {
            _sheet.IsVisible = !IsRaised;
            log($"wand {e.Kind} raised={IsRaised}");
        });
    }

    public ShapeSet Spells { get; } = new();

    public ShapeRecognizer Drawing { get; }

    public GameElement Button { get; }

    public bool IsRaised => _sheet.IsVisible;

    public (ShapeMatch Spell, TimeSpan Time)? LastCast { get; private set; }

    private static IEnumerable<Vec2> Polygon(int corners, int skip) =>
        Enumerable.Range(0, corners + 1).Select(i => 2.0 * i * skip / corners).Select(at => new Vec2(double.SinPi(at), -double.CosPi(at)));

    private void Cast(ShapeMatch spell, TimeSpan now)
    {
        (LastCast, _sheet.IsVisible) = ((spell, now), false);
        var points = spell.Strokes[0].Select(point => _field.View.ToWorld(point).ToVec2()).ToList();
        var centre = new Vec2(points.Average(point => point.X), points.Average(point => point.Y));
        Action effect = spell.Name switch
        {
            "herd" => () => _field.Herd(centre, points.Max(point => (point - centre).Length)),
            "lure" => () => _field.Lure(centre),
            _ => _field.Scatter,
        };
        effect();
    }
}
