using Avalonia.Automation;
using Avalonia.Controls.Presenters;
using Avalonia.Data;
using Avalonia.Input;

namespace Tactus.Avalonia;

/// <summary>Holds a presenter for each of a pager's slots. A presenter stays with its item for as long as that is in any.</summary>
internal sealed class PagerPages(Pager pager) : Panel
{
    private readonly List<PagerSlot> _slots = [];

    // A page that is hidden asks for no room, so each page's size is kept from when it last showed.
    private readonly Dictionary<ContentPresenter, Size> _sizes = [];
    private List<(long Key, ContentPresenter Presenter)> _shown = [];
    private Size _inset;

    // The page that the pager is at, which alone the keyboard reaches.
    private ContentPresenter? _current;

    public void Show()
    {
        ReadSlots();
        var isSame = _slots.Count == _shown.Count;
        for (var i = 0; i < _slots.Count && isSame; i++)
        {
            isSame = _shown[i].Key == _slots[i].Key && Holds(_shown[i].Presenter, _slots[i]);
        }

        if (!isSame)
        {
            Realize();
        }

        MarkCurrent();

        // Every page is laid out for its new place, and those that end up out of sight are hidden again then.
        _shown.ForEach(static page => page.Presenter.IsVisible = true);
        var spare = _slots.Count > 0 ? pager.Gestures().Size - _slots[0].Bounds.Size : Vec2.Zero;
        if (new Size(spare.X, spare.Y) is var inset && inset != _inset)
        {
            _inset = inset;
            InvalidateMeasure();
        }

        InvalidateArrange();
    }

    protected override Size MeasureOverride(Size availableSize)
    {
        var (room, most) = (availableSize.Deflate(new(0, 0, _inset.Width, _inset.Height)), default(Size));
        foreach (var (_, presenter) in _shown)
        {
            presenter.Measure(room);
            var size = presenter.IsVisible ? _sizes[presenter] = presenter.DesiredSize : _sizes.GetValueOrDefault(presenter);
            most = new(Math.Max(most.Width, size.Width), Math.Max(most.Height, size.Height));
        }

        return most + _inset;
    }

    protected override Size ArrangeOverride(Size finalSize)
    {
        var isAtRest = pager.Interaction is { IsDragging.Value: false, IsSettling: false };
        for (var i = 0; i < _shown.Count; i++)
        {
            var (presenter, place) = (_shown[i].Presenter, _slots[i].Bounds.ToRect());
            presenter.Arrange(place);

            // Avalonia gives a hidden page no focus and no animation frame. A page that is being dragged must keep its gestures.
            presenter.IsVisible = !isAtRest || presenter == _current || place.Intersects(new Rect(finalSize).Deflate(0.5));
        }

        return finalSize;
    }

    private void ReadSlots()
    {
        var slots = pager.Interaction.Slots;
        _slots.Clear();
        for (var i = 0; i < slots.Count; i++)
        {
            // The list may have shrunk a moment before it says so.
            if (slots[i].Page < pager.Source.Count && (pager.Gestures().Presence.Value || IsKeptWhileAway(slots[i])))
            {
                _slots.Add(slots[i]);
            }
        }

        // A loop of two has one page on both sides, and a control can be on only one: the nearer.
        if (_slots is [var first, _, var last] && first.Page == last.Page && pager.Source[first.Page] is Control)
        {
            var middle = pager.Gestures().Size / 2;
            _slots.RemoveAt((first.Bounds.Center - middle).Length > (last.Bounds.Center - middle).Length ? 0 : 2);
        }
    }

    // Out of its window a pager makes no page, and lets go of a control from the app's list, which another view may show.
    private bool IsKeptWhileAway(PagerSlot slot) =>
        (pager.ItemsSource is null || pager.Source[slot.Page] is not Control) && _shown.Exists(page => Holds(page.Presenter, slot));

    private bool Holds(ContentPresenter presenter, PagerSlot slot) =>
        Equals(presenter.Content, pager.Source[slot.Page]) && presenter.ContentTemplate == pager.ItemTemplate;

    private void Realize()
    {
        var left = _shown;
        var kept = _slots.ConvertAll(slot => Take(each => each.Key == slot.Key && Holds(each.Presenter, slot)));
        kept = [.. _slots.Select((slot, i) => kept[i] ?? Take(each => Holds(each.Presenter, slot)))];
        foreach (var (_, presenter) in left)
        {
            Leave(presenter);
            presenter.Content = null;
            _sizes.Remove(presenter);
            Children.Remove(presenter);
        }

        _shown = [.. _slots.Select((slot, i) => (slot.Key, kept[i] ?? Create(slot)))];

        ContentPresenter? Take(Predicate<(long Key, ContentPresenter Presenter)> match)
        {
            var found = left.Find(match).Presenter;
            left.RemoveAll(each => each.Presenter == found);
            return found;
        }
    }

    private ContentPresenter Create(PagerSlot slot)
    {
        var presenter =
            new ContentPresenter { ContentTemplate = pager.ItemTemplate, Content = pager.Source[slot.Page], ClipToBounds = true };
        Mark(presenter, isCurrent: false);
        Children.Add(presenter);
        return presenter;
    }

    private void MarkCurrent()
    {
        ContentPresenter? current = null;
        for (var i = 0; i < _slots.Count; i++)
        {
            current = _slots[i].Page == pager.Interaction.Page.Value ? _shown[i].Presenter : current;
        }

        if (current != _current)
        {
            Leave(_current);
            Mark(_current, isCurrent: false);
            Mark(_current = current, isCurrent: true);
            Reach.Of(pager)?.Changed();
        }
    }

    private void Leave(ContentPresenter? presenter)
    {
        if (presenter?.IsKeyboardFocusWithin == true)
        {
            pager.Focus();
        }
    }

    private static void Mark(ContentPresenter? presenter, bool isCurrent)
    {
        // Cleared and not set to false, since this pager may itself lie on a page that is aside.
        presenter?.SetValue(Reach.IsAsideProperty, isCurrent ? AvaloniaProperty.UnsetValue : true, BindingPriority.LocalValue);
        presenter?.SetValue(
            KeyboardNavigation.TabNavigationProperty, isCurrent ? KeyboardNavigationMode.Continue : KeyboardNavigationMode.None);
        presenter?.SetValue(
            AutomationProperties.IsOffscreenBehaviorProperty, isCurrent ? IsOffscreenBehavior.Default : IsOffscreenBehavior.Offscreen);
    }
}
