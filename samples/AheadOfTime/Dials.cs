using Avalonia.Controls.Primitives;
using Avalonia.Controls.Templates;
using Avalonia.Input;
using Avalonia.Media;

namespace AheadOfTime;

/// <summary>A custom control that follows a pointer, and has been given no role.</summary>
internal abstract class Dial : TemplatedControl
{
    protected Dial() => Template = new FuncControlTemplate((_, _) => new Avalonia.Controls.Border { Background = Brushes.Gray });

    public int Moves { get; private set; }

    protected bool IsHeld { get; set; }

    protected void Follow(PointerEventArgs e) => Moves += IsHeld && !e.Handled ? 1 : 0;
}

internal sealed class OverridingDial : Dial
{
    protected override void OnPointerPressed(PointerPressedEventArgs e) => IsHeld = true;

    protected override void OnPointerMoved(PointerEventArgs e) => Follow(e);

    protected override void OnPointerReleased(PointerReleasedEventArgs e) => IsHeld = false;
}

internal sealed class SubscribingDial : Dial
{
    public SubscribingDial()
    {
        PointerPressed += (_, _) => IsHeld = true;
        PointerMoved += (_, e) => Follow(e);
        PointerReleased += (_, _) => IsHeld = false;
    }
}
