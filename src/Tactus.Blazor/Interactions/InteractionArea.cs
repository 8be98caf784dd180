using System.Runtime.CompilerServices;
using Tactus.Signals;

namespace Tactus.Blazor;

/// <summary>An area with a ready-made interaction. Gestures of your own can go inside it too.</summary>
/// <typeparam name="TInteraction">The interaction.</typeparam>
public abstract class InteractionArea<TInteraction> : GestureArea
    where TInteraction : Interaction
{
    private readonly HashSet<string> _given = new(StringComparer.OrdinalIgnoreCase);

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

    /// <inheritdoc/>
    public override Task SetParametersAsync(ParameterView parameters)
    {
        foreach (var parameter in parameters)
        {
            _given.Add(parameter.Name);
        }

        return base.SetParametersAsync(parameters);
    }

    /// <inheritdoc/>
    protected sealed override void OnParametersSet()
    {
        (Interaction.IsEnabled, Interaction.MouseButtons) = (IsEnabled, MouseButtons);
        ApplyOptions();
    }

    private protected abstract TInteraction Create();

    private protected abstract void ApplyOptions();

    private protected void OfferKeys(TInteraction interaction)
    {
        Browser.Options.KeyTaker = interaction;
        Browser.Keys.Subscribe(message => interaction.PressKey(message.Key));
    }

    /// <summary>A parameter, or null if the app never sets it. An app that only listens for changes has no value to go back to.</summary>
    private protected T? IfGiven<T>(T value, [CallerArgumentExpression(nameof(value))] string name = "")
        where T : struct => _given.Contains(name) ? value : null;

    /// <summary>Raises a parameter's callback if the app does not know the value yet.</summary>
    private protected void Report<T>(BoundValue<T> bound, T shown, EventCallback<T> changed)
        where T : struct
    {
        Watch(() => bound.Report(shown, changed.HasDelegate ? Tell : null));

        async Task Tell(T value)
        {
            await changed.InvokeAsync(value);

            // The render that brings the answer may still be queued.
            await Task.Yield();
            if (IsDisposed)
            {
                bound.Take(null);
            }
        }
    }
}
