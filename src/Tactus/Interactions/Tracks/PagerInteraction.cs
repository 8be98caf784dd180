using System.Collections.Specialized;
using System.ComponentModel;
using Tactus.Signals;

namespace Tactus;

/// <summary>A place in a pager's row of pages.</summary>
/// <param name="Key">Tells it from the others for as long as it is shown, even if a loop shows one page twice.</param>
/// <param name="Page">The index of the page in it.</param>
/// <param name="Bounds">Where it is, in the pager's own space.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly record struct PagerSlot(long Key, int Page, Box Bounds);

/// <summary>Turns pages, one for each fling. The host shows <see cref="Slots"/>, which are three at most, however many pages.</summary>
public sealed class PagerInteraction : TrackInteraction
{
    private const double PagePrecision = 0.0004;

    // No stroke is longer, so this is as good as no limit.
    private const int LoopReach = 1000;

    private readonly Variable<int> _page = State(0);
    private readonly Variable<double> _position = State(0.0);
    private readonly List<PagerSlot> _slots = [];
    private readonly CurrentItem _item = new();
    private readonly Ticker _nextFrame;

    // The value counts slots, which in a loop go on past the last page.
    private long _slot;

    // What the app asked for, which there may be too few pages for yet. Null once that is shown, or the user turns a page.
    private int? _wanted;
    private int _count;

    /// <summary>Makes an element the view of a row of pages.</summary>
    public PagerInteraction(GestureElement viewport, IFrameClock clock)
        : base(viewport, clock, "pager", PagePrecision) => _nextFrame = new Ticker(clock, GiveUpMissingItem);

    /// <summary>How many pages there are. None by default.</summary>
    public int Count { get => _count; set => Renumber(Check.AtLeast(value, 0), _wanted ?? _page.Value); }

    /// <summary>The axis along which they lie. X by default.</summary>
    public Axis Axis { get => Pan.Axis ?? Axis.X; set => Pan.Axis = value; }

    /// <summary>Whether the first page follows the last. False by default.</summary>
    public bool Loops
    {
        get;
        set
        {
            field = value;
            Reposition(_count, _wanted ?? _page.Value);
        }
    }

    /// <summary>The pixels on each side of a page in which its neighbours show, up to a quarter of the view. None by default.</summary>
    public double Peek { get; set => field = Check.NotNegative(value); }

    /// <summary>The pixels between two pages. None by default.</summary>
    public double Spacing { get; set => field = Check.NotNegative(value); }

    /// <summary>For a host: gives what tells the item of a page from the others, or null if there is no such page.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public Func<int, object?> KeyAt { get => _item.KeyAt; set => _item.KeyAt = value; }

    /// <summary>The page that it rests at, or from the release on, is going to.</summary>
    public ReadOnlyVariable<int> Page => _page;

    /// <summary>Where it is in pages, such as 1.5 half way from the second to the third. It stays below <see cref="Count"/>.</summary>
    public ReadOnlyVariable<double> Position => _position;

    /// <summary>The nearest page and its neighbours, in order, as of the last <see cref="TrackInteraction.Moved"/>.</summary>
    public IReadOnlyList<PagerSlot> Slots => _slots;

    /// <summary>Whether the page that was asked for has yet to come, so that <see cref="Page"/> is only the nearest there is.</summary>
    internal bool IsAwaitingPage => _wanted is not null;

    private protected override Vec2 Unit => Along(-(Length + Spacing));

    private protected override (bool Below, bool Above) Gives => (true, true);

    private protected override double Rest => _slot;

    private bool IsLoop => Loops && _count > 1;

    private double Inset => Math.Min(Peek, Element.Size.Dot(Along(1)) / 4);

    private double Length => Element.Size.Dot(Along(1)) - (2 * Inset);

    /// <summary>Goes to a page, as soon as there is one, and cancels any drag. The page that it is at already is no command.</summary>
    public void GoTo(int page, bool animate = true)
    {
        _wanted = Check.AtLeast(page, 0, nameof(page)) < _count ? null : page;
        _item.Remember(page, _count);
        var steps = Math.Min(page, Math.Max(0, _count - 1)) - _page.Value;
        if (steps != 0)
        {
            // A loop takes the shorter way. In a loop of two both are as short, and the first page follows the last.
            Turn(!IsLoop ? steps : steps == 1 - _count ? 1 : (long)Math.IEEERemainder(steps, _count), animate);
        }
    }

    /// <summary>Goes on by some pages, or back by a negative number. Returns false if it was at that end already.</summary>
    public bool TurnBy(int pages, bool animate = true)
    {
        var steps = Allowed(_slot + pages) - _slot;
        if (steps != 0)
        {
            Choose(_slot + steps);
            Turn(steps, animate);
        }

        return steps != 0;
    }

    /// <summary>Takes a new count, and a new index for the page that it is at, when pages come or go. A drag goes on.</summary>
    public void Renumber(int count, int page)
    {
        Check.AtLeast(count, 0, nameof(count));
        Check.AtLeast(page, 0, nameof(page));
        _item.Remember(count == 0 || page == _wanted ? page : Math.Min(page, count - 1), count);
        Reposition(count, page);
    }

    /// <summary>
    /// For a host: takes a change of the list, and stays with the current item by <see cref="KeyAt"/>. If that item has gone, the
    /// pager shows its successor, and returns to the item if it is back within the same frame. A drag goes on.
    /// </summary>
    /// <param name="count">How many items there are now.</param>
    /// <param name="change">What the list has told of the change, if it notifies.</param>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public void FollowItems(int count, NotifyCollectionChangedEventArgs? change = null)
    {
        var (page, wasEmpty) = (_page.Value, _count == 0);
        var found = _item.Find(page, Check.AtLeast(count, 0, nameof(count)), change);
        page = found ?? _wanted ?? (change is null || wasEmpty ? page : ListSearch.After(change, page).Index);
        _nextFrame.IsRunning = _item.IsMissing && count > 0;
        if (found is null && !_item.IsMissing)
        {
            Renumber(count, page);
        }
        else
        {
            Reposition(count, page);
        }
    }

    private protected override (double Min, double Max) RangeFor(bool isWheel) =>
        isWheel ? (Allowed(_slot - 1), Allowed(_slot + 1))
        : IsLoop ? (_slot - LoopReach, _slot + LoopReach)
        : (0, Math.Max(0, _count - 1));

    private protected override void Decide(double velocity, bool isWheel)
    {
        var (moved, pitch, nearest) = (Value - GrabbedAt, Length + Spacing, (long)Math.Round(Value));
        var way = isWheel && Math.Abs(moved) * pitch >= WheelNudgePx ? Math.Sign(moved)
            : Math.Abs(velocity) * pitch >= FlingPxPerSecond ? Math.Sign(velocity)
            : 0;

        // A fling against the drag takes it back, and one with it goes a page on from where it was going.
        var to = way == 0 ? nearest
            : way * moved < 0 ? (long)(way > 0 ? Math.Ceiling(Value) : Math.Floor(Value))
            : way * Math.Max(way * nearest, (way * _slot) + 1);
        if (Allowed(to) != _slot)
        {
            Choose(_slot = Allowed(to));
            _page.Value = PageIn(_slot);
        }
    }

    private protected override void OnShow()
    {
        _slots.Clear();
        var nearest = (long)Math.Round(Value);
        for (var slot = nearest - 1; slot <= nearest + 1 && _count > 0; slot++)
        {
            if (Allowed(slot) == slot)
            {
                var (corner, size) = (Along(Inset) + (Unit * (Value - slot)), Element.Size - Along(2 * Inset));
                _slots.Add(new(slot, PageIn(slot), new(corner.X, corner.Y, size.X, size.Y)));
            }
        }

        _position.Value = IsLoop ? ((Value % _count) + _count) % _count : Math.Clamp(Value, 0, Math.Max(0, _count - 1));
    }

    private protected override bool OnKey(InteractionKey key) => key switch
    {
        InteractionKey.PageUp => TurnBy(-1),
        InteractionKey.PageDown => TurnBy(1),
        InteractionKey.Home => TurnBy(-_page.Value),
        InteractionKey.End => TurnBy(_count - 1 - _page.Value),
        _ => Arrows.Heading(key, FromRoot) is { } heading && TurnBy((int)Math.Round(heading.Dot(Along(1)))),
    };

    private void Reposition(int count, int page)
    {
        _count = count;
        _wanted = page >= count && (count == 0 || page == _wanted) ? page : null;
        page = Math.Min(page, Math.Max(0, count - 1));
        var by = IsLoop && PageIn(_slot) == page ? 0 : page - _slot;
        _slot += by;
        Shift(by);
        _page.Value = page;
        Refresh();
    }

    // The user's choice of a page replaces whatever the app was waiting for.
    private void Choose(long slot)
    {
        _wanted = null;
        _item.Remember(PageIn(slot), _count);
    }

    private void GiveUpMissingItem()
    {
        _nextFrame.IsRunning = false;
        if (_item.IsMissing)
        {
            _item.Remember(_wanted ?? _page.Value, _count);
        }
    }

    private void Turn(long steps, bool animate)
    {
        _slot += steps;
        try
        {
            _page.Value = PageIn(_slot);
        }
        finally
        {
            // From afar it comes in from the neighbour, so that the pages between are never made.
            Go(animate, from: Math.Abs(_slot - Value) > 2 ? _slot - Math.Sign(steps) : null);
        }
    }

    private long Allowed(long slot) => IsLoop ? slot : Math.Clamp(slot, 0, Math.Max(0, _count - 1));

    private int PageIn(long slot) => _count == 0 ? 0 : (int)(((slot % _count) + _count) % _count);

    private Vec2 Along(double length) => Axis == Axis.X ? (length, 0) : (0, length);
}
