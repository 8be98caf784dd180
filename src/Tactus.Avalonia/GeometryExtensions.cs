namespace Tactus.Avalonia;

/// <summary>Converts between the geometry of Tactus and of Avalonia.</summary>
public static class GeometryExtensions
{
    /// <summary>The same point.</summary>
    public static Point ToPoint(this Vec2 point) => new(point.X, point.Y);

    /// <summary>The same point.</summary>
    public static Vec2 ToVec2(this Point point) => new(point.X, point.Y);

    /// <summary>The same rectangle.</summary>
    public static Rect ToRect(this Box box) => new(box.X, box.Y, box.Width, box.Height);

    /// <summary>The same rectangle.</summary>
    public static Box ToBox(this Rect rect) => new(rect.X, rect.Y, rect.Width, rect.Height);

    /// <summary>An event's position in a control's own space, as that control lies now.</summary>
    public static Point PositionIn(this GestureEvent e, Control control) => e.PositionIn(control.Gestures()).ToPoint();

    /// <summary>An event's translation along a control's own axes. To move a control, ask for that in its parent.</summary>
    public static Vector TranslationIn(this GestureEvent e, Control control) => e.TranslationIn(control.Gestures()).ToPoint();
}
