namespace Meadow;

/// <summary>All of the game's art.</summary>
internal sealed class Painter(GraphicsDevice device, Field meadow, Wand wand) : IDisposable
{
    private static readonly Color Night = new(36, 44, 66);
    private static readonly Color Gold = new(255, 214, 92);
    private static readonly Color Wood = new(134, 92, 58);

    private readonly Brush _brush = new(device);

    public void Paint(TimeSpan now)
    {
        device.Clear(new Color(52, 104, 72));
        _brush.Begin(meadow.View.Camera);
        PaintGrass();
        PaintPen();
        foreach (var sheep in meadow.Flock)
        {
            PaintSheep(sheep);
        }

        _brush.End();
        _brush.Begin(Matrix.Identity);
        PaintWand(now);
        PaintScore();
        _brush.End();
    }

    public void Dispose() => _brush.Dispose();

    private void PaintGrass()
    {
        _brush.Box(Field.World, new Color(126, 190, 104));
        for (var i = 0; i < 260; i++)
        {
            // Steps of two unrelated irrationals scatter evenly, with nothing to store.
            var at = new Vec2(20 + (i * 0.7548777 % 1 * (Field.World.Width - 40)), 20 + (i * 0.5698403 % 1 * (Field.World.Height - 40)));
            _brush.Line(at, at + (-4, -9), 3, new Color(100, 168, 86));
            _brush.Line(at, at + (4, -11), 3, new Color(100, 168, 86));
            _brush.Disc(at + (4, -13), i % 7 == 0 ? 5 : 0, i % 2 == 0 ? Gold : Color.MistyRose);
        }
    }

    private void PaintPen()
    {
        var pen = Field.Pen;
        _brush.Box(pen, new Color(222, 198, 132));
        ReadOnlySpan<Vec2> corners = [pen.TopLeft, pen.TopLeft + (pen.Width, 0), pen.BottomRight, pen.TopLeft + (0, pen.Height)];
        for (var side = 0; side < 4; side++)
        {
            var (from, to) = (corners[side], corners[(side + 1) % 4]);
            _brush.Line(from, to, 7, Wood);
            for (var post = 0; post < 5; post++)
            {
                _brush.Disc(from + ((to - from) * (post / 5.0)), 9, Wood);
            }
        }
    }

    private void PaintSheep(Sheep sheep)
    {
        var at = sheep.Centre - (0, sheep.Drag.IsGrabbed.Value ? 10 : 0);
        _brush.Disc(sheep.Centre + (2, 9), 30, Color.Black * 0.15f);
        _brush.Line(at + (-12, 15), at + (-12, 34), 7, Night);
        _brush.Line(at + (10, 15), at + (10, 34), 7, Night);
        for (var curl = 0; curl < 9; curl++)
        {
            _brush.Disc(at + (19 * double.CosPi(curl / 4.5), 13 * double.SinPi(curl / 4.5)), 14, Color.White);
        }

        _brush.Disc(at, 16, Color.White);
        _brush.Disc(at + (26, -6), 13, Night);
        _brush.Disc(at + (16, -14), 6, Night);
        _brush.Disc(at + (29, -9), 3, Color.White);
    }

    private void PaintWand(TimeSpan now)
    {
        var at = wand.Button.Area.Center;
        if (wand.IsRaised)
        {
            _brush.Box(meadow.View.Area, Night * 0.5f);
            for (var i = 0; i < wand.Spells.Examples.Count; i++)
            {
                _brush.Strokes(wand.Spells.Examples[i].Strokes, 3, Color.White, scale: 20, shift: at + (0, 84 + (64 * i)));
            }
        }

        _brush.Strokes(wand.Drawing.Ink, 8, Gold);
        if (wand.LastCast is var (spell, time) && 1 - (now - time).TotalSeconds is > 0 and var left)
        {
            _brush.Strokes(spell.Strokes, 10 * left, Color.White);
        }

        _brush.Disc(at, 36, wand.IsRaised ? Color.SlateBlue : Night);
        _brush.Line(at + (-15, 15), at + (8, -8), 5, Color.White);
        _brush.Disc(at + (11, -11), 8, Gold);
    }

    private void PaintScore()
    {
        var (penned, right) = (0, meadow.View.Area.Width - 44);
        foreach (var sheep in meadow.Flock)
        {
            penned += sheep.IsPenned ? 1 : 0;
        }

        var left = right - (26 * (meadow.Flock.Length - 1));
        _brush.Line((left, 44), (right, 44), 40, penned == meadow.Flock.Length ? Gold : Night);
        for (var i = 0; i < meadow.Flock.Length; i++)
        {
            _brush.Disc((left + (26 * i), 44), 9, Color.White * (i < penned ? 1 : 0.25f));
        }
    }
}
