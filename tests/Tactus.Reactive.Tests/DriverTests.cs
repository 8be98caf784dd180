namespace Tactus.Reactive.Tests;

public sealed class DriverTests : IDisposable
{
    private readonly HistoricalScheduler _ui = new();
    private readonly Subject<int?> _source = new();

    private Driver<int?> Numbers => _source.AsDriver(_ui, fallback: null);

    public void Dispose() => _source.Dispose();

    [Fact]
    public void Mapping_and_negating_give_a_driver_that_can_drive()
    {
        var isIdle = new Variable<bool>(true);
        Numbers.MapTo(true).Not().Drive(isIdle);

        _source.OnNext(1);
        Assert.True(isIdle.Value);
        _ui.Start();

        Assert.False(isIdle.Value);
    }

    [Fact]
    public void A_joiner_of_an_unwrapped_driver_gets_the_latest_value_that_was_not_null()
    {
        Driver<int> numbers = Numbers.Unwrap();
        Driver<string> texts = _source.Select(x => x?.ToString("D", null)).AsDriver(_ui, fallback: null).Unwrap();
        var (early, words) = (Transcript.Of(numbers), Transcript.Of(texts));
        Play(1, 0, null);

        var late = Transcript.Of(numbers);
        Assert.Equal("", $"{late}");
        _ui.Start();

        Assert.Equal(("1 0", "1 0", "0"), ($"{early}", $"{words}", $"{late}"));
    }

    [Fact]
    public void Both_sides_of_a_partition_are_drivers_and_the_predicate_is_asked_once()
    {
        var asked = 0;
        var (odd, even) = Numbers.Unwrap().Partition(x => ++asked > 0 && x % 2 == 1);
        var (odds, evens) = (Transcript.Of(odd), Transcript.Of(even));
        Play(1, 2, 3);
        var latestEven = new Variable<int>(0);
        even.Drive(latestEven);
        _source.OnCompleted();
        _ui.Start();

        Assert.Equal(("1 3 |", "2 |", 2, 3), ($"{odds}", $"{evens}", latestEven.Value, asked));
    }

    [Fact]
    public void A_predicate_that_throws_does_not_fail_a_driver()
    {
        var large = Transcript.Of(Numbers.Partition(x => 6 / x < 3).Matches);

        Assert.Throws<DivideByZeroException>(() => Play(0, 6));

        Assert.Equal("6", $"{large}");
    }

    private void Play(params int?[] values)
    {
        Array.ForEach(values, _source.OnNext);
        _ui.Start();
    }
}
