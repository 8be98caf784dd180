namespace Meadow;

/// <summary>Draws discs, boxes and lines, from two textures that it makes itself.</summary>
internal sealed class Brush : IDisposable
{
    private const int DiscSize = 128;

    private readonly SpriteBatch _batch;
    private readonly Texture2D _pixel;
    private readonly Texture2D _disc;

    public Brush(GraphicsDevice device)
    {
        (_batch, _pixel, _disc) = (new SpriteBatch(device), new Texture2D(device, 1, 1), new Texture2D(device, DiscSize, DiscSize));
        _pixel.SetData([Color.White]);
        _disc.SetData([.. from y in Enumerable.Range(0, DiscSize)
                          from x in Enumerable.Range(0, DiscSize)
                          let inside = (DiscSize / 2) - (new Vector2(x + 0.5f, y + 0.5f) - new Vector2(DiscSize / 2)).Length()
                          select Color.White * Math.Clamp(inside / 3, 0, 1)]);
    }

    public void Begin(Matrix camera) => _batch.Begin(transformMatrix: camera);

    public void End() => _batch.End();

    public void Box(Box box, Color colour) => _batch.Draw(_pixel, box.ToRectangle(), colour);

    public void Disc(Vec2 centre, double radius, Color colour) =>
        _batch.Draw(_disc, centre.ToVector2(), null, colour, 0, new Vector2(DiscSize / 2), (float)(2 * radius / DiscSize), default, 0);

    public void Line(Vec2 from, Vec2 to, double width, Color colour)
    {
        var (angle, size) = ((float)Math.Atan2(to.Y - from.Y, to.X - from.X), new Vec2((to - from).Length, width).ToVector2());
        _batch.Draw(_pixel, from.ToVector2(), null, colour, angle, new Vector2(0, 0.5f), size, default, 0);
        Disc(from, width / 2, colour);
        Disc(to, width / 2, colour);
    }

    public void Strokes(IReadOnlyList<IReadOnlyList<Vec2>> strokes, double width, Color colour, double scale = 1, Vec2 shift = default)
    {
        for (var stroke = 0; stroke < strokes.Count; stroke++)
        {
            for (var i = 1; i < strokes[stroke].Count; i++)
            {
                Line((strokes[stroke][i - 1] * scale) + shift, (strokes[stroke][i] * scale) + shift, width, colour);
            }
        }
    }

    public void Dispose() => Array.ForEach<IDisposable>([_batch, _pixel, _disc], each => each.Dispose());
}
