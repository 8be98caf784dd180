using Tactus.Signals;

namespace Tactus.Tests.Signals;

public sealed class RelayTests
{
    private readonly Relay<int> _relay = new();
    private readonly List<string> _log = [];

    [Fact]
    public void Values_go_to_current_subscribers_in_subscription_order()
    {
        _relay.Emit(0);
        Listen("a");
        Listen("b");
        Assert.Empty(_log);
        _relay.Emit(1);
        Assert.Equal(["a1", "b1"], _log);
    }

    [Theory]
    [InlineData(0, "b1 c1 d1")]
    [InlineData(1, "a1 c1 d1")]
    [InlineData(2, "a1 b1 d1")]
    public void Disposing_twice_removes_only_that_subscriber(int index, string expected)
    {
        IDisposable[] subscriptions = [Listen("a"), Listen("b"), Listen("c")];
        subscriptions[index].Dispose();
        subscriptions[index].Dispose();
        Listen("d");
        _relay.Emit(1);
        Assert.Equal(expected.Split(' '), _log);
    }

    [Fact]
    public void A_handler_can_dispose_itself_and_the_next_in_line()
    {
        using var bag = new DisposeBag();
        _relay.Subscribe(_ => bag.Clear()).AddTo(bag);
        Listen("a").AddTo(bag);
        Listen("b");
        _relay.Emit(1);
        Assert.Equal(["b1"], _log);
    }

    [Fact]
    public void Nested_values_wait_their_turn_and_skip_those_who_subscribed_after_them()
    {
        _relay.Where(value => value == 1).Subscribe(_ =>
        {
            _relay.Emit(2);
            Listen("late");
            _relay.Emit(3);
        });
        Listen("a");
        _relay.Emit(1);
        Assert.Equal(["a1", "a2", "a3", "late3"], _log);
    }

    [Fact]
    public void A_lone_exception_surfaces_with_its_stack_after_the_others_are_served()
    {
        _relay.Where(value => value == 1).Subscribe(Fail);
        Listen("a");
        var thrown = Assert.Throws<InvalidOperationException>(() => _relay.Emit(1));
        _relay.Emit(2);
        Assert.Contains(nameof(Fail), thrown.StackTrace);
        Assert.Equal(["a1", "a2"], _log);
    }

    [Fact]
    public void Several_exceptions_surface_together()
    {
        _relay.Subscribe(Fail);
        _relay.Subscribe(Fail);
        Assert.Equal(2, Assert.Throws<AggregateException>(() => _relay.Emit(1)).InnerExceptions.Count);
    }

    [Fact]
    public void Emitting_allocates_nothing()
    {
        _relay.Where(value => value > 0).Select(value => value * 2).Subscribe(_ => { });
        _relay.Emit(1);
        var before = GC.GetAllocatedBytesForCurrentThread();
        _relay.Emit(2);
        Assert.Equal(before, GC.GetAllocatedBytesForCurrentThread());
    }

    private static void Fail(int value) => throw new InvalidOperationException();

    private IDisposable Listen(string name) => _relay.Subscribe(value => _log.Add($"{name}{value}"));
}
