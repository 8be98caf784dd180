using Avalonia.Automation;
using Avalonia.Data;
using Tactus.Scenarios;

namespace Tactus.Avalonia.Tests.Suite;

/// <summary>Joins controls and behaviours to their specs.</summary>
internal static class Wiring
{
    /// <summary>Binds each option to the property of the same name. A given value is bound in the property's default mode.</summary>
    public static T BoundTo<T>(this T target, Spec spec)
        where T : AvaloniaObject
    {
        foreach (var (name, value) in spec.Options)
        {
            var property = AvaloniaPropertyRegistry.Instance.FindRegistered(target, name)
                ?? throw new NotSupportedException($"{target.GetType().Name} has no property {name}.");
            target.Bind(property, value switch
            {
                Bound { IsGiven: true } => new Binding(nameof(Bound<>.Value)) { Source = value },
                Bound => new Binding(nameof(Bound<>.Value)) { Source = value, Mode = BindingMode.OneWayToSource },
                _ => new Binding(name) { Source = spec },
            });
        }

        return target;
    }

    public static T Named<T>(this T control, string name)
        where T : Control
    {
        AutomationProperties.SetAutomationId(control, name);
        return control;
    }

    public static T With<T>(this T control, params IEnumerable<TouchBehavior> behaviors)
        where T : Control
    {
        foreach (var behavior in behaviors)
        {
            Touch.GetGestures(control).Add(behavior);
        }

        return control;
    }

    /// <summary>Runs an action now, and again after each change that the scenario makes.</summary>
    public static void Follow(this Spec spec, Action apply)
    {
        spec.PropertyChanged += (_, _) => apply();
        apply();
    }
}
