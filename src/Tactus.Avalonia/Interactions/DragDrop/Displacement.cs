using Avalonia.Data;

namespace Tactus.Avalonia;

/// <summary>Shifts and fades one container on top of its own values, which are back afterwards.</summary>
internal sealed class Displacement : IDisposable
{
    public const double Faint = 0.4;

    private static readonly Spring MakingRoom = new() { Response = TimeSpan.FromMilliseconds(250) };

    private readonly Control _container;
    private readonly MovingValue _x;
    private readonly MovingValue _y;
    private readonly MovementLayer _layer;
    private (double? Opacity, IDisposable? Link) _fade;

    public Displacement(Control container)
    {
        (_container, _layer) = (container, new MovementLayer(container));
        _x = new MovingValue(container.Frames(), precision: 0.25) { Spring = MakingRoom };
        _y = new MovingValue(container.Frames(), precision: 0.25) { Spring = MakingRoom };
        _x.Current.Subscribe(_ => Draw());
        _y.Current.Subscribe(_ => Draw());
    }

    public void Show(Vec2 offset, double? opacity, bool animate)
    {
        if (opacity != _fade.Opacity)
        {
            _fade.Link?.Dispose();
            _fade = (opacity, opacity is { } share
                ? _container.SetValue(Visual.OpacityProperty, share * _container.Opacity, BindingPriority.Animation)
                : null);
        }

        Send(_x, offset.X, animate);
        Send(_y, offset.Y, animate);
    }

    public void Dispose()
    {
        Show(Vec2.Zero, opacity: null, animate: false);
        _layer.Dispose();
    }

    private static void Send(MovingValue value, double to, bool animate)
    {
        if (!animate)
        {
            value.JumpTo(to);
        }
        else if (Math.Abs(to - value.Target) > 0.01)
        {
            value.SpringTo(to);
        }
    }

    private void Draw() => _layer.Shift = (_x.Current.Value, _y.Current.Value);
}
