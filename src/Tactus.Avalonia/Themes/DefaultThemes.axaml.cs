using Avalonia.Controls.Primitives;
using Avalonia.Markup.Xaml;
using Avalonia.Styling;

namespace Tactus.Avalonia;

/// <summary>The control themes that Tactus's controls have where the app gives them none, so that an app includes no styles.</summary>
internal sealed partial class DefaultThemes : ResourceDictionary
{
    private static readonly DefaultThemes All = [];

    public DefaultThemes() => AvaloniaXamlLoader.Load(this);

    public static ControlTheme Of(Type control) => (ControlTheme)All[control]!;

    /// <summary>Gives a control its default theme wherever neither the control nor the resources around it have another.</summary>
    public static void Provide(TemplatedControl control)
    {
        ControlTheme? provided = null;
        control.AttachedToLogicalTree += (_, _) => Choose(control, ref provided);
        control.ResourcesChanged += (_, _) => Choose(control, ref provided);
    }

    private static void Choose(TemplatedControl control, ref ControlTheme? provided)
    {
        if (control.Parent is null)
        {
            return;
        }

        var fallback = Of(control.GetType());
        if (control.Theme is null || control.Theme == provided)
        {
            provided = control.TryFindResource(control.StyleKey, out var found) && found is ControlTheme own ? own : fallback;
            control.SetCurrentValue(StyledElement.ThemeProperty, provided);
            control.ApplyStyling();
        }

        // An app's theme may only set a few properties, and be based on nothing.
        if (control.Template is null)
        {
            var template = fallback.Setters.OfType<Setter>().First(setter => setter.Property == TemplatedControl.TemplateProperty);
            control.SetCurrentValue(TemplatedControl.TemplateProperty, template.Value);
        }
    }
}
