using System.Collections.Specialized;
using Avalonia.Animation;
using Avalonia.Data;
using Avalonia.Diagnostics;
using Avalonia.Media;
using Avalonia.Threading;
using Avalonia.VisualTree;
using Tactus.Signals;

namespace Tactus.Avalonia;

/// <summary>Shows a transform after whichever one the app gives a control, without taking the property from the app.</summary>
/// <remarks>
/// Avalonia tells nobody of a value that a stronger one hides. So the two are shown as the property's current value, which
/// whatever the app sets replaces, with notice. A transition would animate that away, so under one they are shown at the
/// priority of animations, and the transition's start is the notice. A style that ends gives none either way.
/// </remarks>
internal sealed class TransformOverlay : IDisposable
{
    private static readonly StyledProperty<ITransform?> Property = Visual.RenderTransformProperty;

    private readonly Control _control;
    private readonly Transform _movement;
    private readonly TransformGroup _both = new();
    private readonly DisposeBag _cover = new();
    private Understudy? _understudy;
    private bool _isStyled;
    private bool _isBusy;
    private bool _isRereadDue;
    private bool _isDisposed;

    public TransformOverlay(Control control, Transform movement)
    {
        (_control, _movement) = (control, movement);
        control.PropertyChanged += OnControlChanged;
    }

    /// <summary>The render transform that the control would have without this.</summary>
    public ITransform? AppTransform { get; private set; }

    /// <summary>Uncovers the app's transform, notes it, and covers it again.</summary>
    public void Reread()
    {
        if (_isBusy || _isDisposed)
        {
            return;
        }

        _isBusy = true;
        try
        {
            _cover.Clear();
            if (_control.Transitions?.OfType<TransitionBase>().LastOrDefault(each => each.Property == Property) is { } transition)
            {
                CoverAsAnimation(transition);
            }
            else
            {
                CoverAsCurrentValue();
            }

            WatchClasses();
        }
        finally
        {
            _isBusy = false;
        }
    }

    public void Dispose()
    {
        _isDisposed = true;
        _control.PropertyChanged -= OnControlChanged;
        _cover.Clear();
        _both.Children.Clear();
    }

    private void CoverAsCurrentValue()
    {
        var (own, found) = (_control.RenderTransform, _control.GetDiagnostic(Property));
        var isSetByHand = found.Priority <= BindingPriority.LocalValue || found.IsOverriddenCurrentValue;
        (_understudy, _isStyled) = (null, !isSetByHand && found.Priority != BindingPriority.Unset);
        Compose(own);
        _control.SetCurrentValue(Property, _both);
        _cover.OnClear(() =>
        {
            if (_control.RenderTransform != _both)
            {
                return;
            }

            if (isSetByHand)
            {
                _control.SetCurrentValue(Property, own);
            }
            else
            {
                _control.ClearValue(Property);
            }
        });
    }

    private void CoverAsAnimation(ITransition transition)
    {
        var target = _control.GetBaseValue(Property).GetValueOrDefault();
        if (_understudy?.Transitions?[0] != transition)
        {
            var understudy = _understudy = new Understudy();
            understudy.SetValue(Property, _control.RenderTransform);
            understudy.Transitions = [transition];
            understudy.PropertyChanged += (_, _) =>
            {
                if (_understudy == understudy && !_isDisposed)
                {
                    Compose(understudy.GetValue(Property));
                }
            };
        }

        _isStyled = target is not null;
        _understudy.SetValue(Property, target);
        Compose(_understudy.GetValue(Property));
        _control.SetValue(Property, _both, BindingPriority.Animation)?.AddTo(_cover);
    }

    private void Compose(ITransform? own)
    {
        // The app's parts are the group's own children, as that is where Avalonia's animations look for them.
        AppTransform = own;
        List<Transform> parts = own switch
        {
            null => [],
            TransformGroup group => [.. group.Children.Where(part => part != _both && part != _movement)],
            Transform transform => [transform],
            _ => [new MatrixTransform(own.Value)],
        };
        _both.Children.Clear();
        _both.Children.AddRange([.. parts, _movement]);
    }

    private void WatchClasses()
    {
        IEnumerable<INotifyCollectionChanged> lists =
            _isStyled ? _control.GetSelfAndVisualAncestors().Select(visual => visual.Classes) : [];
        foreach (var list in AppTransform is TransformGroup group ? lists.Append(group.Children) : lists)
        {
            list.CollectionChanged += RereadSoon;
            _cover.OnClear(() => list.CollectionChanged -= RereadSoon);
        }
    }

    private void OnControlChanged(object? sender, AvaloniaPropertyChangedEventArgs e)
    {
        if (_isBusy)
        {
            return;
        }

        if (e.Property == Property && _control.RenderTransform != _both)
        {
            Reread();
        }

        // Again later, since Avalonia may be half way through weighing its styles.
        if (_isStyled || e.Property == Animatable.TransitionsProperty)
        {
            RereadSoon(sender, e);
        }
    }

    private void RereadSoon(object? sender, EventArgs e)
    {
        if (!_isRereadDue)
        {
            _isRereadDue = true;
            _control.Dispatcher.Post(
                () =>
                {
                    _isRereadDue = false;
                    Reread();
                },
                DispatcherPriority.Normal);
        }
    }

    /// <summary>Plays the app's transition, which on the control would start from the covered value and not from the app's.</summary>
    private sealed class Understudy : Animatable;
}
