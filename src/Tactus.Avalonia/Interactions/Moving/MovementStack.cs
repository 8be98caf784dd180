using Avalonia.Media;

namespace Tactus.Avalonia;

/// <summary>The layers of one control, multiplied into one transform that follows the app's own.</summary>
internal sealed class MovementStack
{
    private static readonly AttachedProperty<MovementStack?> StackProperty =
        AvaloniaProperty.RegisterAttached<MovementStack, Control, MovementStack?>("Stack");

    private readonly Control _control;
    private readonly List<MovementLayer> _layers = [];
    private readonly MatrixTransform _movement = new();
    private TransformOverlay? _overlay;

    private MovementStack(Control control)
    {
        _control = control;
        control.SetValue(StackProperty, this);

        // Only within a window, or a transform that a style shares out would keep the control alive.
        control.AttachedToVisualTree += (_, _) => Update();
        control.DetachedFromVisualTree += (_, _) => Uncover();
        control.PropertyChanged += (_, e) =>
        {
            if (_overlay is not null && (e.Property == Visual.BoundsProperty || e.Property == Visual.RenderTransformOriginProperty))
            {
                Update();
            }
        };
    }

    /// <summary>Raised with each control that a layer has moved, which no layout tells of.</summary>
    public static event Action<Control>? Moved;

    public Matrix AppMatrix => (_overlay is null ? _control.RenderTransform : _overlay.AppTransform) is { } own
        ? Matrix.CreateTranslation(-Origin) * own.Value * Matrix.CreateTranslation(Origin)
        : Matrix.Identity;

    private Point Origin => _control.RenderTransformOrigin.ToPixels(_control.Bounds.Size);

    public static MovementStack Of(Control control) => control.GetValue(StackProperty) ?? new MovementStack(control);

    public static bool IsMoved(Visual visual) => visual.GetValue(StackProperty)?._overlay is not null;

    /// <summary>Reads the app's transform again at once, after a change of the control's classes.</summary>
    public static void Restyle(Control control) => control.GetValue(StackProperty)?._overlay?.Reread();

    public void Add(MovementLayer layer, bool isInnermost) => _layers.Insert(isInnermost ? 0 : _layers.Count, layer);

    public void Remove(MovementLayer layer)
    {
        _layers.Remove(layer);
        Update();
    }

    /// <summary>The product of the layers after one, or with null, of all.</summary>
    public Matrix After(MovementLayer? layer)
    {
        var product = Matrix.Identity;
        for (var i = layer is null ? 0 : _layers.IndexOf(layer) + 1; i < _layers.Count; i++)
        {
            product *= _layers[i].Matrix;
        }

        return product;
    }

    public void Update()
    {
        var all = After(null);
        if (all.IsIdentity || TopLevel.GetTopLevel(_control) is null)
        {
            Uncover();
        }
        else
        {
            // Avalonia applies a render transform about its origin, which is the app's to choose.
            _movement.Matrix = Matrix.CreateTranslation(Origin) * all * Matrix.CreateTranslation(-Origin);
            if (_overlay is null)
            {
                _overlay = new TransformOverlay(_control, _movement);
                _overlay.Reread();
            }
        }

        Moved?.Invoke(_control);
    }

    private void Uncover()
    {
        var overlay = _overlay;
        _overlay = null;
        overlay?.Dispose();
    }
}
