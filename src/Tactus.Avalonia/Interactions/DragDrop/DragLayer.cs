using Avalonia.Automation;
using Avalonia.Input;
using Avalonia.Interactivity;
using Avalonia.Logging;
using Avalonia.Media;
using Tactus.Signals;

namespace Tactus.Avalonia;

/// <summary>A window's part in drag and drop: it draws the ghost above everything, takes the keys, and announces each step.</summary>
internal sealed class DragLayer
{
    private const double BadgeOverhangPx = 8;

    private readonly TopLevel _topLevel;
    private readonly DragScope _scope;
    private readonly DisposeBag _drag = new();
    private readonly TranslateTransform _position = new();
    private readonly DragBadge _badge = new();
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
        _scope.Warnings.Subscribe(text => Logger.TryGet(LogEventLevel.Error, "Tactus")?.Log(topLevel, "{Warning}", text));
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
        var box = _topLevel.Convert(bounds, _ghost.Parent as Visual);
        (_position.X, _position.Y, _ghost.Width, _ghost.Height) = (box.X, box.Y, box.Width, box.Height);
        _badge.Show(ghost);
    }

    private Image Start(DragGhost ghost)
    {
        var source = ((ControlElement)ghost.Source.Element).Control;
        var shown = (ghost.Index is { } index ? (ghost.List as SortableView)?.ContainerAt(index) : null) ?? source;
        var image = new Image
        {
            Name = "DragGhost",
            Source = Photograph.Take(shown, ghost.Bounds, _topLevel).AddTo(_drag),
            Stretch = Stretch.Fill,
            IsHitTestVisible = false,
            RenderTransform = _position,

            // A tree makes no room, so its indicator has to show through.
            Opacity = ghost.Source.ChildrenOf is null ? 1 : 0.7,
            Effect = new DropShadowEffect { BlurRadius = 20, OffsetX = 0, OffsetY = 8, Opacity = 0.35 },
        };
        if (Layers.Above(source) is { } layer)
        {
            if (_announcer.Parent != layer)
            {
                (_announcer.Parent as Panel)?.Children.Remove(_announcer);
                layer.Children.Add(_announcer);
            }

            (_badge.RenderTransform, _badge.Margin) = (_position, new Thickness(-BadgeOverhangPx, -BadgeOverhangPx, 0, 0));
            layer.Children.AddRange([image, _badge]);
            _drag.OnClear(() => layer.Children.RemoveAll([image, _badge]));
        }

        Listen();
        return image;
    }

    private void Listen()
    {
        _topLevel.On(InputElement.KeyDownEvent, RoutingStrategies.Tunnel).Subscribe(e =>
        {
            _scope.HoldKeys((e.KeyModifiers | Keys.ModifierOf(e.Key)).ToModifierKeys());
            e.Handled |= Keys.Read(e.Key) is { } key && _scope.PressKey(key);
        }).AddTo(_drag);
        _topLevel.On(InputElement.KeyUpEvent, RoutingStrategies.Tunnel)
            .Subscribe(e => _scope.HoldKeys((e.KeyModifiers & ~Keys.ModifierOf(e.Key)).ToModifierKeys())).AddTo(_drag);
        _topLevel.On(InputElement.PointerPressedEvent, RoutingStrategies.Tunnel, handledEventsToo: true)
            .Where(_ => _scope.IsKeyboardDrag).Subscribe(_ => _scope.Cancel()).AddTo(_drag);
        _topLevel.Changes(WindowBase.IsActiveProperty).Where(isActive => !isActive).Subscribe(_ => _scope.Cancel()).AddTo(_drag);
        Signal.FromEvent(handler => _topLevel.LayoutUpdated += handler, handler => _topLevel.LayoutUpdated -= handler)
            .Subscribe(_ =>
            {
                _scope.Refresh();
                Draw(_scope.Ghost.Value);
            })
            .AddTo(_drag);
    }
}
