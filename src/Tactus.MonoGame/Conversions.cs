namespace Tactus.MonoGame;

/// <summary>Between Tactus's geometry and MonoGame's.</summary>
public static class Conversions
{
    /// <summary>The same point, for MonoGame.</summary>
    public static Vector2 ToVector2(this Vec2 point) => new((float)point.X, (float)point.Y);

    /// <summary>The same point, for Tactus.</summary>
    public static Vec2 ToVec2(this Vector2 point) => new(point.X, point.Y);

    /// <summary>The same rectangle, for Tactus.</summary>
    public static Box ToBox(this Rectangle rectangle) => new(rectangle.X, rectangle.Y, rectangle.Width, rectangle.Height);

    /// <summary>The nearest rectangle in whole pixels.</summary>
    public static Rectangle ToRectangle(this Box box) =>
        new((int)Math.Round(box.X), (int)Math.Round(box.Y), (int)Math.Round(box.Width), (int)Math.Round(box.Height));

    /// <summary>The matrix that shows the world in this view, as <c>SpriteBatch.Begin</c> takes it.</summary>
    public static Matrix ToMatrix(this ViewTransform view) =>
        Matrix.CreateRotationZ((float)double.DegreesToRadians(view.Degrees))
        * Matrix.CreateScale((float)view.Scale, (float)view.Scale, 1)
        * Matrix.CreateTranslation((float)view.Offset.X, (float)view.Offset.Y, 0);
}
