using Avalonia.Automation;
using Avalonia.Controls.Presenters;
using Avalonia.Input;

namespace Tactus.Avalonia;

/// <summary>Holds a presenter for each of a pager's slots. A presenter stays with its item for as long as that is in any.</summary>
internal sealed class PagerPages(Pager pager) : Panel
{
    private readonly List<PagerSlot> _slots = [];
    private List<(long Key, ContentPresenter Presenter)> _shown = [];
    private Size _inset;

    // The page that it is at, which alone the Tab key reaches.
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
            most = new(Math.Max(most.Width, presenter.DesiredSize.Width), Math.Max(most.Height, presenter.DesiredSize.Height));
        }

        return most + _inset;
    }

    protected override Size ArrangeOverride(Size finalSize)
    {
        for (var i = 0; i < _shown.Count; i++)
        {
            _shown[i].Presenter.Arrange(_slots[i].Bounds.ToRect());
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
            if (slots[i].Page < pager.Source.Count)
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
        presenter?.SetValue(
            KeyboardNavigation.TabNavigationProperty, isCurrent ? KeyboardNavigationMode.Continue : KeyboardNavigationMode.None);
        presenter?.SetValue(
            AutomationProperties.IsOffscreenBehaviorProperty, isCurrent ? IsOffscreenBehavior.Default : IsOffscreenBehavior.Offscreen);
    }
}
