using Tactus.Signals;

namespace Tactus.Blazor;

/// <summary>An area with a ready-made interaction. Gestures of your own can go inside it too.</summary>
/// <typeparam name="TInteraction">The interaction.</typeparam>
public abstract class InteractionArea<TInteraction> : GestureArea
    where TInteraction : Interaction
{
    private protected InteractionArea()
    {
    }

    /// <inheritdoc cref="Interaction.IsEnabled"/>
    [Parameter]
    public bool IsEnabled { get; set; } = true;

    /// <inheritdoc cref="Interaction.MouseButtons"/>
    [Parameter]
    public PointerButtons? MouseButtons { get; set; }

    /// <summary>The interaction, for its signals and to act on it from code.</summary>
    public TInteraction Interaction => field ??= Create().AddTo(Bag);

    private protected static InteractionKey[] Arrows => [InteractionKey.Left, InteractionKey.Right, InteractionKey.Up, InteractionKey.Down];

    /// <inheritdoc/>
    protected sealed override void OnParametersSet()
    {
        (Interaction.IsEnabled, Interaction.MouseButtons) = (IsEnabled, MouseButtons);
        ApplyOptions();
    }

    private protected abstract TInteraction Create();

    private protected abstract void ApplyOptions();

    private protected void OfferKeys(TInteraction interaction, params InteractionKey[] keys)
    {
        Browser.Options.Keys = keys;
        Browser.Keys.Subscribe(message => interaction.PressKey(message.Key));
    }
}
