namespace Tactus.Avalonia;

/// <summary>Makes two fingers of a mouse drag with Alt: its own, and its mirror image about a pivot. Shift moves both together.</summary>
internal sealed class SecondFinger(Vec2 pivot, Vec2 start)
{
    private const double HalfSpanPx = 50;

    private Vec2 _pivot = pivot;
    private Vec2 _last = start;

    public static SecondFinger? For(in PointerSample press, GestureElement? target)
    {
        if (press is not { Kind: PointerKind.Mouse, Button: PointerButton.Primary } || (press.Modifiers & ModifierKeys.Alt) == 0)
        {
            return null;
        }

        // Towards the middle of the target, so that both fingers look to be on it.
        var box = target?.Bounds ?? default;
        var inward = box.Center - press.Position;
        return new SecondFinger(
            press.Position + ((inward.Length < 1 ? new Vec2(-1, 0) : inward / inward.Length) * HalfSpanPx), press.Position);
    }

    public (PointerSample, PointerSample) Split(in PointerSample mouse)
    {
        _pivot += (mouse.Modifiers & ModifierKeys.Shift) != 0 ? mouse.Position - _last : Vec2.Zero;
        _last = mouse.Position;
        var finger = mouse with { Kind = PointerKind.Touch, Modifiers = ModifierKeys.None };
        return (finger, finger with { Id = ~mouse.Id, Position = (_pivot * 2) - mouse.Position });
    }
}
