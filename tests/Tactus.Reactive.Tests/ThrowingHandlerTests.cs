using System.Reflection;

namespace Tactus.Reactive.Tests;

/// <summary>Every way to make a signal is given 1, 2 and 3, and the first of its two handlers throws at the 2.</summary>
public class ThrowingHandlerTests
{
    private static readonly Dictionary<string, Func<Relay<int>, HistoricalScheduler, Signal<int>>> Rows = new()
    {
        ["Relay"] = (input, _) => input,
        ["Variable BindTo"] = (input, _) => Into(new Variable<int>(0), input.BindTo),
        ["Relay BindTo"] = (input, _) => Into(new Relay<int>(), input.BindTo),
        ["BindBothWays"] = (input, _) => Into(new Variable<int>(0), Into(new Variable<int>(0), input.BindTo).BindBothWays),
        ["Derive"] = (input, _) => Into(new Variable<int>(0), input.BindTo).Derive(x => x),
        ["Create"] = (input, _) => Signal.Create<int>(emit => input.Subscribe(emit).Dispose),
        ["FromEvent"] = (input, _) => FromEvent(input),
        ["Select"] = (input, _) => input.Select(x => x),
        ["Where"] = (input, _) => input.Where(_ => true),
        ["Where Select"] = (input, _) => input.Where(_ => true).Select(x => x),
        ["Scan"] = (input, _) => input.Scan(0, (count, _) => count + 1),
        ["DistinctUntilChanged"] = (input, _) => input.DistinctUntilChanged(),
        ["StartWith Pairwise"] = (input, _) => input.StartWith(0).Pairwise().Select(pair => pair.Previous + 1),
        ["Merge"] = (input, _) => input.Where(x => x == 2).Merge(input.Where(x => x != 2)),
        ["CombineLatest"] = (input, _) => new Variable<int>(0).CombineLatest(input, Math.Max),
        ["WithLatestFrom"] = (input, _) => input.WithLatestFrom(new Variable<int>(0), Math.Max),
        ["Share"] = (input, _) => input.Share(),
        ["ObserveOn"] = (input, ui) => input.ObserveOn(new Context(ui)),
        ["Switch to a variable"] = (input, _) => JoinedAt2(input, inner => inner),
        ["Switch to a shared variable"] = (input, _) => JoinedAt2(input, inner => inner.Select(x => x).Share()),
        ["Switch to a cold signal"] = (input, _) => JoinedAt2(input, inner => Signal.Create<int>(emit =>
        {
            emit(inner.Value);
            return inner.Pairwise().Subscribe(pair => emit(pair.Current)).Dispose;
        })),
        ["Switch to a greeting"] = (input, _) => JoinedAt2(input,
            inner => inner.Pairwise().Select(pair => pair.Current).StartWith(inner.Value)),
        ["Switch to a merge"] = (input, _) => JoinedAt2(input, inner => inner.Where(x => x < 3).Merge(inner.Where(x => x == 3))),
        ["Switch to a switch"] = (input, _) => JoinedAt2(input, inner => new Variable<Variable<int>>(inner).Switch()),
        ["SelectMany"] = (input, _) => Joining(input).SelectMany(inner => inner),
        ["AsSignal"] = (input, ui) => Rx(input).AsSignal(ui),
        ["AsSignal of a cold stream"] = (input, ui) => Observable.Create<int>(Rx(input).Subscribe).AsSignal(ui),
        ["AsSignal inline"] = (input, _) => Rx(input).Select(x => x).AsSignal(ImmediateScheduler.Instance),
        ["Drive a variable"] = (input, ui) => Into(new Variable<int>(0), Rx(input).AsDriver(ui, 0).Drive),
        ["Drive a relay inline"] = (input, _) => Into(new Relay<int>(), Rx(input).AsDriver(ImmediateScheduler.Instance, 0).Drive),
        ["Drive an owner"] = (input, ui) =>
            Into(new Relay<int>(), relay => Rx(input).AsDriver(ui, 0).Drive(relay, static (owner, x) => owner.Emit(x))),
        ["BindTo from Rx"] = (input, _) => Into(new Variable<int>(0), Rx(input).Select(x => x).BindTo),
    };

    public static TheoryData<string> Names => [.. Rows.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void It_stays_subscribed_robs_no_other_and_its_exception_comes_out_once(string name)
    {
        var (input, ui, fault) = (new Relay<int>(), new HistoricalScheduler(), new InvalidOperationException());
        var (thrower, other) = (new List<int>(), new List<int>());
        var signal = Rows[name](input, ui);
        signal.Subscribe(x =>
        {
            thrower.Add(x);
            if (x == 2)
            {
                throw fault;
            }
        });
        signal.Subscribe(other, static (seen, x) => seen.Add(x));

        Assert.Equal([null, fault, null], Enumerable.Range(1, 3).Select(x => Record.Exception(() =>
        {
            input.Emit(x);
            ui.Stop();
            ui.Start();
        })).ToList());
        Assert.Equal([1, 2, 3], thrower.Where(x => x != 0));
        Assert.Equal([1, 2, 3], other.Where(x => x != 0));
    }

    [Fact]
    public void No_source_or_operator_is_left_out()
    {
        var makers = new[] { typeof(Signal), typeof(Signal<int>), typeof(Variable<int>), typeof(Operators) }
            .SelectMany(type => type.GetMethods(BindingFlags.Public | BindingFlags.Instance | BindingFlags.Static))
            .Where(method => method.ReturnType.IsGenericType && method.ReturnType.Name is "Signal`1" or "ReadOnlyVariable`1")
            .Select(method => method.Name);

        Assert.Empty(makers.Except(Rows.Keys.SelectMany(name => name.Split(' '))));
    }

    [Fact]
    public void A_selector_that_throws_at_a_variables_current_value_does_not_lose_the_variable()
    {
        var (input, inner, seen) = (new Relay<int>(), new Variable<int>(0), new List<int>());
        input.Select(_ => inner.Select(x => 6 / x)).Switch().Subscribe(seen.Add);

        Assert.Throws<DivideByZeroException>(() => input.Emit(1));
        inner.Value = 2;

        Assert.Equal([3], seen);
    }

    [Fact]
    public void A_throw_during_Subscribe_leaves_nothing_connected()
    {
        var connections = 0;
        var signal = Signal.Create<int>(emit =>
        {
            connections++;
            emit(0);
            return () => connections--;
        });

        Assert.Throws<DivideByZeroException>(() => signal.Subscribe(x => _ = 1 / x));
        Assert.Equal(0, connections);
    }

    [Fact]
    public void A_binding_that_throws_robs_no_other_of_its_notice()
    {
        var (variable, notices) = (new Variable<int>(0), 0);
        variable.PropertyChanged += (_, _) => throw new InvalidOperationException();
        variable.PropertyChanged += (_, _) => notices++;

        Assert.Throws<InvalidOperationException>(() => variable.Value = 1);
        Assert.Equal(1, notices);
    }

    private static TTarget Into<TTarget>(TTarget target, Func<TTarget, IDisposable> bind)
    {
        bind(target);
        return target;
    }

    private static Subject<int> Rx(Relay<int> input) => Into(new Subject<int>(), subject => input.Subscribe(subject));

    private static Signal<int> FromEvent(Relay<int> input)
    {
        EventHandler<int>? raised = null;
        input.Subscribe(x => raised?.Invoke(null, x));
        return Signal.FromEvent<int>(handler => raised += handler, handler => raised -= handler);
    }

    // The 1 and the 2 each come as a new variable's current value, and the 3 as a change of the second.
    private static Signal<Variable<int>> Joining(Relay<int> input)
    {
        Variable<int>[] inners = [new(1), new(2)];
        input.Where(x => x == 3).BindTo(inners[1]);
        return input.Where(x => x < 3).Select(x => inners[x - 1]);
    }

    private static Signal<int> JoinedAt2(Relay<int> input, Func<Variable<int>, Signal<int>> apply) => Joining(input).Select(apply).Switch();

    private sealed class Context(IScheduler scheduler) : SynchronizationContext
    {
        public override void Post(SendOrPostCallback d, object? state) => scheduler.Schedule(() => d(state));
    }
}
