using Avalonia.LogicalTree;
using Avalonia.Markup.Xaml.Templates;
using Avalonia.Metadata;

namespace Tactus.Avalonia;

/// <summary>
/// A gesture or interaction for a style or a control theme to set, as <see cref="Touch.GestureTemplateProperty"/>.
/// Each control gets one of its own. For several, put them in a <see cref="GestureGroup"/>.
/// </summary>
public sealed class GestureTemplate
{
    private static readonly AttachedProperty<Applied?> AppliedProperty =
        AvaloniaProperty.RegisterAttached<GestureTemplate, Control, Applied?>("Applied");

    private readonly Func<TouchBehavior>? _build;

    /// <summary>Creates one for XAML to fill.</summary>
    public GestureTemplate()
    {
    }

    /// <summary>Creates one in code, from a function that makes a new gesture at each call.</summary>
    public GestureTemplate(Func<TouchBehavior> build) => _build = build ?? throw new ArgumentNullException(nameof(build));

    /// <summary>The markup.</summary>
    [Content]
    [TemplateContent(TemplateResultType = typeof(TouchBehavior))]
    public object? Content { get; set; }

    /// <summary>Brings a control's gestures in line with its template.</summary>
    internal static void Apply(Control control)
    {
        if (control.GetValue(AppliedProperty) is not { } applied)
        {
            control.SetValue(AppliedProperty, applied = new Applied());
            control.AttachedToVisualTree += (_, _) => Apply(control);
        }

        // A control loses its styles as it leaves the tree, but a zoom should still be there when its tab comes back.
        var template = Touch.GetGestureTemplate(control);
        if (template == applied.Template || (template is null && !((ILogical)control).IsAttachedToLogicalTree))
        {
            return;
        }

        applied.Behavior?.Detach();
        (applied.Template, applied.Behavior) = (template, template?.Build());
        applied.Behavior?.AttachTo(control);
    }

    private TouchBehavior? Build() => _build?.Invoke() ?? TemplateContent.Load<TouchBehavior>(Content)?.Result;

    private sealed class Applied
    {
        public GestureTemplate? Template { get; set; }

        public TouchBehavior? Behavior { get; set; }
    }
}
