using Avalonia.Controls.Primitives;
using Avalonia.Interactivity;

namespace Tactus.Avalonia.Tests;

public class SignalTests : Desk
{
    [AvaloniaFact]
    public void Clicks_text_and_routed_events_are_signals_until_disposed()
    {
        var (button, box) = (Put(new Button()), Put(new TextBox(), 500));
        using (var bag = new DisposeBag())
        {
            button.Clicks().Subscribe(_ => Log("click")).AddTo(bag);
            box.TextChanges().Subscribe(text => Log($"'{text}'")).AddTo(bag);
            Canvas.On(InputElement.PointerPressedEvent, RoutingStrategies.Tunnel).Subscribe(_ => Log("pressed")).AddTo(bag);
            Hand.Tap((100, 100));
            box.Text = "a";
            box.Text = null;
        }

        Hand.Tap((100, 100));
        box.Text = "b";
        Expect("pressed", "click", "'a'", "''");
    }

    [AvaloniaFact]
    public void A_variable_and_a_property_follow_each_other_with_no_echo()
    {
        var (slider, volume, seen) = (Put(new Slider()), new Variable<double>(30), new List<double>());
        volume.Subscribe(seen.Add);
        var binding = volume.BindBothWays(slider, RangeBase.ValueProperty);
        Assert.Equal(30, slider.Value);

        slider.Value = 40;
        volume.Value = 50;
        Assert.Equal(50, slider.Value);
        binding.Dispose();
        slider.Value = 60;
        Assert.Equal([30, 40, 50], seen);
    }

    [AvaloniaFact]
    public void A_variable_follows_what_the_control_makes_of_its_value()
    {
        var (slider, volume) = (Put(new Slider { Value = 100 }), new Variable<double>(100));
        volume.BindBothWays(slider, RangeBase.ValueProperty);
        volume.Value = 500;
        Assert.Equal((100, 100), (slider.Value, volume.Value));
    }

    [AvaloniaFact]
    public void A_read_only_property_is_refused_by_name()
    {
        var error = Assert.Throws<ArgumentException>(() => new Variable<bool>(true).BindBothWays(new Button(), Button.IsPressedProperty));
        Assert.StartsWith("IsPressed is read-only", error.Message);
    }
}
