using Tactus.Signals;

namespace Tactus.Tests.Signals;

public sealed class SignalTests
{
    private readonly Relay<int> _relay = new();
    private readonly List<int> _seen = [];

    [Fact]
    public void An_observer_gets_filtered_and_projected_values_until_it_is_disposed()
    {
        using (_relay.Where(value => value > 1).Select(value => value * 10).Subscribe(new Observer(_seen)))
        {
            _relay.Emit(1);
            _relay.Emit(2);
        }

        _relay.Emit(3);
        Assert.Equal([20], _seen);
    }

    [Fact]
    public void Disposing_inside_an_operator_stops_the_value_on_its_way()
    {
        using var bag = new DisposeBag();
        _relay.Select(value =>
        {
            bag.Clear();
            return value;
        }).Subscribe(_seen.Add).AddTo(bag);
        _relay.Emit(1);
        Assert.Empty(_seen);
    }

    [Fact]
    public void Null_arguments_are_refused_at_the_call()
    {
        Assert.Throws<ArgumentNullException>("handler", () => _relay.Subscribe((Action<int>)null!));
        Assert.Throws<ArgumentNullException>("observer", () => _relay.Subscribe((IObserver<int>)null!));
        Assert.Throws<ArgumentNullException>("predicate", () => _relay.Where(null!));
        Assert.Throws<ArgumentNullException>("selector", () => _relay.Select<int>(null!));
    }

    private sealed class Observer(List<int> seen) : IObserver<int>
    {
        public void OnNext(int value) => seen.Add(value);

        public void OnError(Exception error) => Assert.Fail("A signal never fails.");

        public void OnCompleted() => Assert.Fail("A signal never ends.");
    }
}
