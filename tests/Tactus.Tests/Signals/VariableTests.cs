using System.ComponentModel;
using System.Globalization;
using Tactus.Signals;

namespace Tactus.Tests.Signals;

public sealed class VariableTests
{
    private readonly Variable<int> _variable = new(1);
    private readonly List<int> _seen = [];

    [Theory]
    [InlineData(false, new[] { 1, 1, 2 })]
    [InlineData(true, new[] { 1, 2 })]
    public void A_subscriber_gets_the_current_value_and_then_each_one_that_the_filter_passes(bool filtered, int[] expected)
    {
        var variable = new Variable<int>(1, filtered ? EqualityComparer<int>.Default : null);

        using (variable.Subscribe(_seen.Add))
        {
            (variable.Value, variable.Value) = (1, 2);
        }

        variable.Value = 3;
        Assert.Equal(expected, _seen);
    }

    [Fact]
    public void What_is_set_while_handling_the_first_value_comes_after_it()
    {
        _variable.Subscribe(value =>
        {
            if (value == 1)
            {
                _variable.Value = 2;
            }

            _seen.Add(value);
        });

        Assert.Equal([1, 2], _seen);
    }

    [Fact]
    public void A_subscriber_that_throws_at_once_is_not_left_subscribed()
    {
        Assert.Throws<FormatException>(() => _variable.Subscribe(_ => throw new FormatException()));

        Assert.Null(Record.Exception(() => _variable.Value = 2));
    }

    [Fact]
    public void A_derived_variable_is_current_and_notifies_while_anyone_listens()
    {
        var doubled = _variable.Derive(value => 2 * value);
        PropertyChangedEventHandler handler = (_, e) => _seen.Add(e.PropertyName == "Value" ? doubled.Value : 0);

        doubled.PropertyChanged += handler;
        _variable.Value = 2;
        doubled.PropertyChanged -= handler;
        _variable.Value = 3;

        Assert.Equal([4], _seen);
        Assert.Equal(6, doubled.Value);
    }

    [Fact]
    public void A_two_way_binding_does_not_rewrite_what_was_typed()
    {
        var (text, invariant) = (new Variable<string>(""), CultureInfo.InvariantCulture);
        var binding = _variable.BindBothWays(text, number => number.ToString(invariant), typed => int.Parse(typed, invariant));
        Assert.Equal("1", text.Value);

        text.Value = "007";
        Assert.Equal((7, "007"), (_variable.Value, text.Value));
        binding.Dispose();
        text.Value = "8";

        Assert.Equal(7, _variable.Value);
    }

    [Fact]
    public void A_ring_of_bindings_delivers_each_change_once()
    {
        var (second, third) = (new Variable<int>(0), new Variable<int>(0));
        _variable.BindBothWays(second);
        second.BindBothWays(third);
        third.BindBothWays(_variable);
        _variable.Subscribe(_seen.Add);

        _variable.Value = 2;
        third.Value = 3;

        Assert.Equal([1, 2, 3], _seen);
    }

    [Fact]
    public void A_correction_made_on_the_far_side_comes_back()
    {
        var clamped = new Variable<int>(0);
        _variable.BindBothWays(clamped);
        clamped.Where(value => value > 10).Select(_ => 10).BindTo(clamped);

        _variable.Value = 99;

        Assert.Equal((10, 10), (_variable.Value, clamped.Value));
    }
}
