using System.Windows.Input;
using Avalonia.Automation;
using Avalonia.Automation.Peers;
using Avalonia.Automation.Provider;
using Avalonia.Data;
using Avalonia.VisualTree;

namespace Tactus.Avalonia.Tests;

public class SlideToActionTests : Desk, ICommand
{
    private readonly SlideToAction _slide;
    private bool _canExecute = true;

    public SlideToActionTests() =>
        _slide = Put(new SlideToAction { Content = "Slide to pay", Command = this, CommandParameter = "paid" }, 300, 100, 400, 56);

    public event EventHandler? CanExecuteChanged;

    private Vec2 Handle => At(_slide.GetVisualDescendants().Single(visual => visual.Name == "PART_Handle"));

    public bool CanExecute(object? parameter) => _canExecute;

    void ICommand.Execute(object? parameter) => Log($"{parameter}");

    [AvaloniaTheory]
    [InlineData(PointerKind.Touch, FlowDirection.LeftToRight, 328, 672)]
    [InlineData(PointerKind.Mouse, FlowDirection.LeftToRight, 328, 672)]
    [InlineData(PointerKind.Touch, FlowDirection.RightToLeft, 672, 328)]
    public void The_handle_stays_inside_and_fires_once_on_release_at_the_end(PointerKind kind, FlowDirection flow, double start, double end)
    {
        (Hand.Kind, _slide.FlowDirection) = (kind, flow);
        Settle();
        var finger = Hand.Down((start, 128)).MoveTo((end + ((end - start) / 2), 128), Ms(50));
        Near((end, 128), Handle);
        ExpectOnly();
        finger.Up();
        Hand.Drag(Handle, (start, 128), Ms(50));
        ExpectOnly("paid");
        Assert.Contains(":completed", _slide.Classes);

        _slide.Reset();
        Wait(2000);
        Near((start, 128), Handle);
    }

    [AvaloniaFact]
    public void A_view_model_hears_that_it_has_completed_and_moves_it_without_running_the_command()
    {
        var model = new Variable<bool>(false, EqualityComparer<bool>.Default);
        _slide.Bind(SlideToAction.IsCompletedProperty, new Binding(nameof(model.Value)) { Source = model });
        Hand.Drag(Handle, (700, 128), Ms(50));
        Assert.True(model.Value);
        model.Value = false;
        Wait(2000);
        Near((328, 128), Handle);
        model.Value = true;
        Wait(2000);
        Near((672, 128), Handle);
        ExpectOnly("paid");
    }

    [AvaloniaFact]
    public void A_view_model_can_reset_it_as_it_completes()
    {
        var model = new Variable<bool>(false, EqualityComparer<bool>.Default);
        _slide.Bind(SlideToAction.IsCompletedProperty, new Binding(nameof(model.Value)) { Source = model });
        _slide.Completed += (_, _) => model.Value = false;
        for (var i = 0; i < 2; i++)
        {
            Hand.Drag(Handle, (700, 128), Ms(50));
            Wait(2000);
            Near((328, 128), Handle);
        }

        ExpectOnly("paid", "paid");
    }

    [AvaloniaFact]
    public void A_drag_that_misses_the_handle_does_nothing()
    {
        Hand.Drag((400, 128), (900, 128), Ms(50));
        Assert.Equal(0, _slide.Interaction.Progress.Value);
    }

    [AvaloniaTheory]
    [MemberData(nameof(Cancellations))]
    public void Cancelled_at_the_very_end_it_springs_back(string way, PointerKind kind)
    {
        Hand.Kind = kind;
        Interrupt(way, Hand.Down(Handle).MoveTo((900, 128)), _slide);
        Assert.Equal(0, _slide.Interaction.Progress.Value);
        ExpectOnly();
    }

    [AvaloniaFact]
    public void The_arrow_keys_slide_it()
    {
        _slide.Focus();
        Press(PhysicalKey.ArrowRight, PhysicalKey.ArrowRight, PhysicalKey.ArrowRight);
        ExpectOnly();
        Press(PhysicalKey.ArrowRight, PhysicalKey.Enter);
        ExpectOnly("paid");
    }

    [AvaloniaFact]
    public void A_screen_reader_can_invoke_it_unless_its_command_cannot_execute()
    {
        var peer = ControlAutomationPeer.CreatePeerForElement(_slide);
        Assert.Equal(("Slide to pay", AutomationControlType.Button), (peer.GetName(), peer.GetAutomationControlType()));
        SetCanExecute(false);
        Assert.Throws<ElementNotEnabledException>(peer.GetProvider<IInvokeProvider>()!.Invoke);
        SetCanExecute(true);
        peer.GetProvider<IInvokeProvider>()!.Invoke();
        ExpectOnly("paid");
    }

    private void SetCanExecute(bool canExecute)
    {
        _canExecute = canExecute;
        CanExecuteChanged?.Invoke(this, EventArgs.Empty);
    }
}
