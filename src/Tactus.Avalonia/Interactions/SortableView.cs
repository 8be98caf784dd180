using System.Collections;
using Avalonia.Controls.Presenters;
using Avalonia.Data;
using Avalonia.Input;
using Avalonia.Layout;
using Avalonia.Media;

namespace Tactus.Avalonia;

/// <summary>An <see cref="ItemsControl"/>, as drag and drop sees it. Containers come and go, so all goes by index.</summary>
internal sealed class SortableView : IListView, IDisposable
{
    private static readonly Spring MakingRoom = new() { Response = TimeSpan.FromMilliseconds(250) };

    private readonly ItemsControl _list;
    private readonly Dictionary<Control, Displaced> _displaced = [];
    private ListArrangement _arrangement;

    public SortableView(ItemsControl list)
    {
        _list = list;
        list.ContainerPrepared += OnPrepared;
        list.ContainerIndexChanged += OnIndexChanged;
        list.ContainerClearing += OnClearing;
        foreach (var container in list.GetRealizedContainers())
        {
            MakeFocusable(container);
        }
    }

    public IList Items => _list.ItemsSource as IList ?? _list.Items;

    public Axis Axis => _list.ItemsPanelRoot?.GetValue(StackPanel.OrientationProperty) == Orientation.Horizontal ? Axis.X : Axis.Y;

    public IEnumerable<(int Index, Box Bounds)> Slots =>
        Containers.Select(item => (item.Index, _list.ItemsPanelRoot.Convert(item.Container.Bounds.ToBox(), _list)));

    private IEnumerable<(int Index, Control Container)> Containers =>
        _list.GetRealizedContainers().Select(container => (_list.IndexFromContainer(container), container)).Where(item => item.Item1 >= 0);

    public int? IndexAt(Vec2 point) => Containers.Where(item => item.Container.IsEffectivelyEnabled && item.Container.Shows(point))
        .OrderBy(item => (item.Container.ZIndex, item.Index)).Select(int? (item) => item.Index).LastOrDefault();

    public void Show(ListArrangement arrangement)
    {
        _arrangement = arrangement;
        foreach (var (index, container) in Containers)
        {
            Displace(container, index, arrangement.Animates);
        }
    }

    public void Reveal(int index, bool focus)
    {
        _list.UpdateLayout();
        _list.ScrollIntoView(index);
        _list.UpdateLayout();
        if (focus)
        {
            _list.ContainerFromIndex(index)?.Focus(NavigationMethod.Directional);
        }
    }

    public void Dispose()
    {
        _list.ContainerPrepared -= OnPrepared;
        _list.ContainerIndexChanged -= OnIndexChanged;
        _list.ContainerClearing -= OnClearing;
        _displaced.Keys.ToList().ForEach(Restore);
    }

    // A plain list's items cannot take the keyboard's focus otherwise.
    private static void MakeFocusable(Control container) =>
        (container as ContentPresenter)?.SetCurrentValue(InputElement.FocusableProperty, true);

    private void OnPrepared(object? sender, ContainerPreparedEventArgs e)
    {
        MakeFocusable(e.Container);
        Displace(e.Container, e.Index, animate: false);
    }

    private void OnIndexChanged(object? sender, ContainerIndexChangedEventArgs e) => Displace(e.Container, e.NewIndex, animate: false);

    private void OnClearing(object? sender, ContainerClearingEventArgs e) => Restore(e.Container);

    private void Displace(Control container, int index, bool animate)
    {
        var (shift, isHidden) = (_arrangement.ShiftOf(index), index == _arrangement.Hidden);
        if (shift == 0 && !isHidden && (!animate || !_displaced.ContainsKey(container)))
        {
            Restore(container);
            return;
        }

        var displaced = _displaced.GetValueOrDefault(container) ?? (_displaced[container] = new Displaced(container, Axis));
        displaced.Show(shift, isHidden, animate);
    }

    private void Restore(Control container)
    {
        if (_displaced.Remove(container, out var displaced))
        {
            displaced.Dispose();
        }
    }

    /// <summary>Shifts and hides one container as an animation would, so that its own values are back afterwards.</summary>
    private sealed class Displaced : IDisposable
    {
        private readonly Control _container;
        private readonly MovingValue _shift;
        private IDisposable? _transforming;
        private IDisposable? _hiding;

        public Displaced(Control container, Axis axis)
        {
            (_container, _shift) = (container, new MovingValue(container.Frames(), precision: 0.25) { Spring = MakingRoom });
            var transform = new TranslateTransform();
            _shift.Current.Subscribe(shift =>
            {
                (transform.X, transform.Y) = axis == Axis.X ? (shift, 0.0) : (0.0, shift);
                Override(ref _transforming, shift != 0, Visual.RenderTransformProperty, transform);
            });
        }

        public void Show(double shift, bool isHidden, bool animate)
        {
            Override(ref _hiding, isHidden, Visual.OpacityProperty, 0);
            if (!animate)
            {
                _shift.JumpTo(shift);
            }
            else if (shift != _shift.Target)
            {
                _shift.SpringTo(shift);
            }
        }

        public void Dispose() => Show(0, isHidden: false, animate: false);

        private void Override<T>(ref IDisposable? current, bool isWanted, StyledProperty<T> property, T value)
        {
            if (isWanted != current is not null)
            {
                current?.Dispose();
                current = isWanted ? _container.SetValue(property, value, BindingPriority.Animation) : null;
            }
        }
    }
}
