using System.Reflection;
using Microsoft.AspNetCore.Components;
using Tactus.Scenarios;

namespace Tactus.Blazor.Tests.Suite;

/// <summary>A component of the app's, which turns a spec into the parameters and attributes of one of Tactus's components.</summary>
public abstract class SpecComponent<TSpec> : ComponentBase
    where TSpec : Spec
{
    [Parameter]
    public TSpec Spec { get; set; } = null!;

    protected string? Direction => Spec.IsRightToLeft ? "rtl" : null;

    /// <summary>The style that lays the control out in its parent.</summary>
    protected string Placement => "position: absolute; " + (Spec.Area is { } area
        ? $"left: {Px(area.X)}; top: {Px(area.Y)}; width: {Px(area.Width)}; height: {Px(area.Height)}"
        : "left: 0; top: 0; width: 100%; height: 100%");

    protected static string Px(double length) => FormattableString.Invariant($"{length}px");

    /// <summary>The attributes that name an element and lay the element out.</summary>
    protected Dictionary<string, object> Placed(string style = "") =>
        new() { ["data-name"] = Spec.Name, ["style"] = $"{Placement}; {style}", ["dir"] = Direction! };

    /// <summary>The options of a component, with the attributes that name it and lay it out.</summary>
    protected Dictionary<string, object> Placed<TComponent>(string style = "") =>
        Options<TComponent>().Concat(Placed(style)).ToDictionary();

    protected Dictionary<string, object> Options<TComponent>() => OptionsOf(Spec, typeof(TComponent));

    /// <summary>Each option as the parameter of the same name. A bound value is what <c>@bind-</c> makes: a value and a callback.</summary>
    protected Dictionary<string, object> OptionsOf(Spec spec, Type component)
    {
        Dictionary<string, object> parameters = [];
        foreach (var (name, value) in spec.Options)
        {
            // A component would take an unknown parameter for an attribute of its element.
            _ = component.GetProperty(name) ?? throw new NotSupportedException($"{component.Name} has no parameter {name}.");
            if (value is Bound)
            {
                typeof(SpecComponent<TSpec>).GetMethod(nameof(Bind), BindingFlags.Instance | BindingFlags.NonPublic)!
                    .MakeGenericMethod(value.GetType().GenericTypeArguments).Invoke(this, [parameters, name, value]);
            }
            else
            {
                parameters[name] = value;
            }
        }

        return parameters;
    }

    private void Bind<T>(Dictionary<string, object> parameters, string name, Bound<T> bound)
        where T : notnull
    {
        parameters[$"{name}Changed"] = EventCallback.Factory.Create<T>(this, value => bound.Value = value);
        if (bound.IsGiven)
        {
            parameters[name] = bound.Value;
        }
    }
}
