using System.Runtime.CompilerServices;
using Tactus.Signals;

namespace Tactus.Tests.Signals;

public sealed class LifetimeTests
{
    private readonly Relay<int> _relay = new();
    private readonly BroadcastEvent<string, int> _event = new();

    [Fact]
    public void A_weak_subscriber_is_collected_while_its_signal_lives_and_is_then_unsubscribed()
    {
        using var leaks = LeakTracker.Start();
        var owner = Abandon(list =>
        {
            _relay.Subscribe(list, static (alive, value) => alive.Add(value));
            _relay.Emit(1);
            Assert.Equal([1], list);
        });

        GC.Collect();
        _relay.Emit(2);

        Assert.False(owner.IsAlive);
        Assert.Empty(leaks.Live);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void Dead_entries_do_not_pile_up_where_nothing_is_ever_sent(bool onASignal)
    {
        // Each entry holds a marker through its handler, so the markers that are alive count the entries.
        var markers = new List<WeakReference>();
        for (var i = 0; i < 500; i++)
        {
            markers.Add(Abandon(marker =>
            {
                if (onASignal)
                {
                    _relay.Subscribe(new object(), (_, value) => marker.Add(value));
                }
                else
                {
                    _event.Add(new object(), (_, _, value) => marker.Add(value));
                }
            }));
            if (i % 20 == 0)
            {
                GC.Collect();
            }
        }

        GC.Collect();

        Assert.InRange(markers.Count(marker => marker.IsAlive), 1, 64);
    }

    [Fact]
    public void A_weak_event_passes_its_sender_survives_a_throw_and_lets_listeners_go()
    {
        var (heard, thrower) = (new List<string>(), new object());
        var gone = Abandon(list => _event.Add(list, static (alive, _, value) => alive.Add(value)));
        _event.Add(thrower, static (_, _, _) => throw new FormatException());
        _event.Add(heard, static (alive, sender, value) => alive.Add($"{sender} {value}"));
        GC.Collect();

        Assert.Throws<FormatException>(() => _event.Raise("a", 1));
        Assert.True(_event.Remove(thrower));
        _event.Raise("b", 2);

        Assert.Equal(["a 1", "b 2"], heard);
        Assert.Equal((false, false), (gone.IsAlive, _event.Remove(thrower)));
    }

    [Fact]
    public void Asking_stops_at_the_first_veto()
    {
        var (willClose, asked) = (new VetoableEvent<string, bool>(), new List<string>());
        willClose.Add(asked, static (_, _, isSaved) => isSaved);
        willClose.Add(asked, static (alive, sender, _) =>
        {
            alive.Add(sender);
            return true;
        });

        Assert.Equal((false, true), (willClose.Ask("draft", false), willClose.Ask("letter", true)));
        Assert.Equal(["letter"], asked);
    }

    [Fact]
    public void The_tracker_counts_a_chain_once_and_says_where_it_was_made()
    {
        _relay.Subscribe(_ => { });
        using var leaks = LeakTracker.Start();

        var (subscription, here) = (_relay.Where(value => value > 0).Pairwise().Share().Subscribe(_ => { }), Line());

        Assert.Equal([$"LifetimeTests.cs:{here}"], leaks.Live);
        subscription.Dispose();
        Assert.Empty(leaks.Live);
    }

    private static int Line([CallerLineNumber] int line = 0) => line;

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static WeakReference Abandon(Action<List<int>> use)
    {
        var list = new List<int>();
        use(list);
        return new WeakReference(list);
    }
}
