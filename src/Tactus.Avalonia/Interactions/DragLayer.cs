using Avalonia.Automation;
using Avalonia.Controls.Primitives;
using Avalonia.Input;
using Avalonia.Interactivity;
using Avalonia.Media;
using Avalonia.Media.Imaging;
using Tactus.Signals;

namespace Tactus.Avalonia;

/// <summary>A window's part in drag and drop: it draws the ghost above everything, takes the keys, and announces each step.</summary>
internal sealed class DragLayer
{
    private readonly TopLevel _topLevel;
    private readonly DragScope _scope;
    private readonly DisposeBag _drag = new();
    private readonly TranslateTransform _position = new();
    private readonly TextBlock _announcer = new()
    {
        Name = "DragAnnouncer",
        Opacity = 0,
        IsHitTestVisible = false,
        [AutomationProperties.LiveSettingProperty] = AutomationLiveSetting.Assertive,
    };

    private Image? _ghost;

    private DragLayer(TopLevel topLevel)
    {
        (_topLevel, _scope) = (topLevel, new DragScope(topLevel.Frames()));
        _scope.Ghost.Subscribe(Draw);
        _scope.Announcements.Subscribe(text => _announcer.Text = text);
    }

    public static DragScope CreateScope(TopLevel topLevel) => new DragLayer(topLevel)._scope;

    private void Draw(DragGhost? picture)
    {
        if (picture is not { Bounds: var bounds } ghost)
        {
            _ghost = null;
            _drag.Clear();
            return;
        }

        _ghost ??= Start(ghost);
        var corner = OverlayLayer.GetOverlayLayer(_topLevel).FromRoot(bounds.TopLeft);
        (_position.X, _position.Y, _ghost.Width, _ghost.Height) = (corner.X, corner.Y, bounds.Width, bounds.Height);
    }

    private Image Start(DragGhost ghost)
    {
        var source = ((ControlElement)ghost.Source.Element).Control;
        var image = new Image
        {
            Name = "DragGhost",
            Source = Photograph((ghost.Index is { } index ? (source as ItemsControl)?.ContainerFromIndex(index) : null) ?? source),
            Stretch = Stretch.Fill,
            IsHitTestVisible = false,
            RenderTransform = _position,
            Effect = new DropShadowEffect { BlurRadius = 20, OffsetX = 0, OffsetY = 8, Opacity = 0.35 },
        };
        if (OverlayLayer.GetOverlayLayer(_topLevel) is { } overlay)
        {
            overlay.Children.AddRange(_announcer.Parent is null ? [_announcer, image] : [image]);
            _drag.OnClear(() => overlay.Children.Remove(image));
        }

        ((RenderTargetBitmap)image.Source).AddTo(_drag);
        Listen();
        return image;
    }

    // A picture, since a virtualized list may give the container to another item in mid-drag.
    private RenderTargetBitmap Photograph(Control control)
    {
        var size = PixelSize.FromSize(control.Bounds.Size, _topLevel.RenderScaling);
        var bitmap = new RenderTargetBitmap(
            new PixelSize(Math.Max(1, size.Width), Math.Max(1, size.Height)), new Vector(96, 96) * _topLevel.RenderScaling);
        bitmap.Render(control);
        return bitmap;
    }

    private void Listen()
    {
        _topLevel.On(InputElement.KeyDownEvent, RoutingStrategies.Tunnel).Subscribe(e => Keys.Offer(e, _scope.PressKey)).AddTo(_drag);
        _topLevel.On(InputElement.PointerPressedEvent, RoutingStrategies.Tunnel, handledEventsToo: true)
            .Where(_ => _scope.IsKeyboardDrag).Subscribe(_ => _scope.Cancel()).AddTo(_drag);
        _topLevel.Changes(WindowBase.IsActiveProperty).Where(isActive => !isActive).Subscribe(_ => _scope.Cancel()).AddTo(_drag);
        Signal.FromEvent(handler => _topLevel.LayoutUpdated += handler, handler => _topLevel.LayoutUpdated -= handler)
            .Subscribe(_ => _scope.Refresh()).AddTo(_drag);
    }
}
