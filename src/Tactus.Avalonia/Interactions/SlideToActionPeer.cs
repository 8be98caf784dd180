using Avalonia.Automation;
using Avalonia.Automation.Peers;
using Avalonia.Automation.Provider;

namespace Tactus.Avalonia;

/// <summary>To a screen reader a slide is a button, named by its label.</summary>
internal sealed class SlideToActionPeer(SlideToAction owner) : ContentControlAutomationPeer(owner), IInvokeProvider
{
    public void Invoke()
    {
        if (!IsEnabled())
        {
            throw new ElementNotEnabledException();
        }

        owner.Interaction.Complete();
    }

    protected override AutomationControlType GetAutomationControlTypeCore() => AutomationControlType.Button;

    protected override bool IsEnabledCore() => base.IsEnabledCore() && !owner.Interaction.IsCompleted.Value;

    protected override bool IsContentElementCore() => true;

    protected override bool IsControlElementCore() => true;
}
