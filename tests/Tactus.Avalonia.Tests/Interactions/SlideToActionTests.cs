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

    [AvaloniaFact]
    public void Its_command_gets_the_parameter_and_Reset_sends_the_handle_back()
    {
        Hand.Drag(Handle, (700, 128), Ms(50));
        ExpectOnly("paid");
        _slide.Reset();
        Wait(2000);
        Near((328, 128), Handle);
    }

    [AvaloniaFact]
    public void A_handler_of_its_event_can_reset_it_as_it_completes()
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
