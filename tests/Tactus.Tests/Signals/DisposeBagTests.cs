using Tactus.Signals;

namespace Tactus.Tests.Signals;

public sealed class DisposeBagTests
{
    private readonly List<string> _disposed = [];

    [Fact]
    public void A_cleared_bag_disposes_in_order_and_can_be_reused()
    {
        using var bag = new DisposeBag();
        Item("a").AddTo(bag);
        Item("b").AddTo(bag);
        bag.Clear();
        Item("c").AddTo(bag);
        Assert.Equal(["a", "b"], _disposed);
        bag.Clear();
        Assert.Equal(["a", "b", "c"], _disposed);
    }

    [Fact]
    public void A_disposed_bag_disposes_newcomers_at_once()
    {
        var bag = new DisposeBag();
        bag.Dispose();
        Item("a").AddTo(bag);
        Assert.Equal(["a"], _disposed);
    }

    [Fact]
    public void An_item_added_while_clearing_stays_in_the_bag()
    {
        var bag = new DisposeBag();
        bag.Add(new OnDispose(() => bag.Add(Item("a"))));
        bag.Clear();
        Assert.Empty(_disposed);
        bag.Dispose();
        Assert.Equal(["a"], _disposed);
    }

    [Fact]
    public void An_item_that_throws_does_not_spare_the_rest()
    {
        var bag = new DisposeBag();
        bag.Add(new OnDispose(() => throw new InvalidOperationException()));
        bag.Add(Item("a"));
        Assert.Throws<InvalidOperationException>(bag.Dispose);
        bag.Dispose();
        Assert.Equal(["a"], _disposed);
    }

    [Fact]
    public void Null_arguments_are_refused_at_the_call()
    {
        using var bag = new DisposeBag();
        Assert.Throws<ArgumentNullException>("item", () => bag.Add(null!));
        Assert.Throws<ArgumentNullException>("bag", () => Item("a").AddTo(null!));
    }

    private OnDispose Item(string name) => new(() => _disposed.Add(name));

    private sealed class OnDispose(Action action) : IDisposable
    {
        public void Dispose() => action();
    }
}
