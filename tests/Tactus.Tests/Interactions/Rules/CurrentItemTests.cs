using System.Collections.ObjectModel;

namespace Tactus.Tests;

public class CurrentItemTests : Nest
{
    private readonly ObservableCollection<string> _items = [.. "abcdef".Select(letter => $"{letter}")];
    private readonly PagerInteraction _pager;

    public CurrentItemTests()
    {
        _pager = new PagerInteraction(Inner(), Clock) { KeyAt = _items.ElementAtOrDefault };
        _pager.Renumber(_items.Count, 1);
    }

    private string Showing => _items[_pager.Page.Value];

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void The_pager_shows_the_same_item_after_any_batch_of_changes_that_keeps_it(bool notifies)
    {
        var (random, made) = (new Random(24), 0);
        _items.CollectionChanged += notifies ? (_, e) => _pager.FollowItems(_items.Count, e) : null;
        for (var batch = 0; batch < 2000; batch++)
        {
            _pager.Loops = random.Next(2) == 0;
            _pager.TurnBy(random.Next(-1, 2));
            var current = Showing;
            for (var changes = random.Next(1, 5); changes > 0; changes--)
            {
                Change(current);
            }

            _pager.FollowItems(_items.Count);
            Wait(random.Next(100));
            Assert.Equal(current, Showing);
        }

        void Change(string current)
        {
            var (at, to) = (random.Next(_items.Count), random.Next(_items.Count));
            var item = _items[at];
            switch (random.Next(6))
            {
                case 0 when _items.Count < 30:
                    _items.Insert(at, $"new {made++}");
                    break;
                case 1 when item != current:
                    _items.RemoveAt(at);
                    break;
                case 2:
                    _items.Move(at, to);
                    break;
                case 3:
                    _items.RemoveAt(at);
                    _items.Insert(to, item);
                    break;
                case 4 when item != current:
                    _items[at] = $"new {made++}";
                    break;
                case 5:
                    var shuffled = _items.OrderBy(_ => random.Next()).ToList();
                    _items.Clear();
                    shuffled.ForEach(_items.Add);
                    break;
            }
        }
    }

    [Fact]
    public void An_item_that_is_removed_gives_way_to_its_successor_and_is_not_returned_to_later()
    {
        Notify();
        _items.RemoveAt(1);
        Wait(100);
        _items.Add("b");
        _items.Insert(0, "z");
        Assert.Equal("c", Showing);
    }

    [Fact]
    public void The_item_is_waited_for_while_the_list_is_empty()
    {
        Notify();
        _items.Clear();
        Wait(1000);
        "xyzb".ToList().ForEach(letter => _items.Add($"{letter}"));
        Assert.Equal("b", Showing);
    }

    [Fact]
    public void A_notification_tells_equal_items_apart()
    {
        Notify();
        _items.Insert(1, "b");
        _items.Insert(1, "b");
        Assert.Equal(3, _pager.Page.Value);
        _items[3] = "loaded";
        Assert.Equal(3, _pager.Page.Value);
    }

    [Theory]
    [InlineData(true, 10)]
    [InlineData(false, 250_000)]
    public void A_computed_list_of_billions_is_not_searched_through(bool makesNewObjects, int mostReads)
    {
        var (reads, shift) = (0, 0L);
        _pager.KeyAt = page => ++reads > 0 && makesNewObjects ? new object() : page + shift;
        _pager.Renumber(int.MaxValue, 1_000_000_000);
        shift = long.MinValue;
        _pager.FollowItems(int.MaxValue);
        Assert.Equal(1_000_000_000, _pager.Page.Value);
        Assert.InRange(reads, 1, mostReads);
    }

    [Fact]
    public void A_loop_of_two_goes_forward_from_its_last_page_to_its_first()
    {
        (_pager.Count, _pager.Loops) = (2, true);
        _pager.GoTo(0, animate: false);
        Assert.Equal((2, 0), (_pager.Slots[1].Key, _pager.Slots[1].Page));
    }

    private void Notify() => _items.CollectionChanged += (_, e) => _pager.FollowItems(_items.Count, e);
}
