using Avalonia.Data;

namespace Tactus.Avalonia;

/// <summary>The attached properties, for XAML with <c>xmlns:t="urn:tactus"</c>.</summary>
public static class Touch
{
    /// <summary>A control's gestures and interactions: <c>&lt;t:Touch.Gestures&gt;&lt;t:TapGesture Command="…" /&gt;</c>.</summary>
    public static readonly AttachedProperty<TouchBehaviorCollection?> GesturesProperty =
        AvaloniaProperty.RegisterAttached<Control, TouchBehaviorCollection?>("Gestures", typeof(Touch));

    /// <summary>Gestures from a style or a control theme, which act beside the control's own.</summary>
    public static readonly AttachedProperty<GestureTemplate?> GestureTemplateProperty =
        AvaloniaProperty.RegisterAttached<Control, GestureTemplate?>("GestureTemplate", typeof(Touch));

    /// <summary>
    /// What a control does with a pointer by itself. Null, the default, goes by its type and by how it treats the pointer.
    /// </summary>
    public static readonly AttachedProperty<NativeRole?> NativeRoleProperty =
        AvaloniaProperty.RegisterAttached<Control, NativeRole?>("NativeRole", typeof(Touch));

    /// <summary>Whether the inspector lies over a window. While it does, a mouse drag with Alt is two fingers.</summary>
    public static readonly AttachedProperty<bool> ShowInspectorProperty =
        AvaloniaProperty.RegisterAttached<TopLevel, bool>("ShowInspector", typeof(Touch));

    /// <summary>Whether motion is cut short in a control and all within it. Avalonia does not pass on the system's setting.</summary>
    public static readonly AttachedProperty<bool> ReducedMotionProperty =
        AvaloniaProperty.RegisterAttached<Control, bool>("ReducedMotion", typeof(Touch), inherits: true);

    /// <summary>Whether a panel's child is selected, for a marquee there. It also has the pseudo-class <c>:selected</c> then.</summary>
    public static readonly AttachedProperty<bool> IsSelectedProperty =
        AvaloniaProperty.RegisterAttached<Control, bool>("IsSelected", typeof(Touch), defaultBindingMode: BindingMode.TwoWay);

    static Touch()
    {
        ShowInspectorProperty.Changed.AddClassHandler<TopLevel, bool>((topLevel, e) => Inspector.Show(topLevel, e.NewValue.Value));
        GestureTemplateProperty.Changed.AddClassHandler<Control>((control, _) => GestureTemplate.Apply(control));
        IsSelectedProperty.Changed.AddClassHandler<Control, bool>((control, e) => control.SetPseudoClass(":selected", e.NewValue.Value));
    }

    /// <summary>Gets <see cref="GesturesProperty"/>, which is never null.</summary>
    public static TouchBehaviorCollection GetGestures(Control control)
    {
        ArgumentNullException.ThrowIfNull(control);
        if (control.GetValue(GesturesProperty) is not { } gestures)
        {
            control.SetValue(GesturesProperty, gestures = new TouchBehaviorCollection(control));
        }

        return gestures;
    }

    /// <summary>Gets <see cref="GestureTemplateProperty"/>.</summary>
    public static GestureTemplate? GetGestureTemplate(Control control) => control.GetValue(GestureTemplateProperty);

    /// <summary>Sets <see cref="GestureTemplateProperty"/>.</summary>
    public static void SetGestureTemplate(Control control, GestureTemplate? value) => control.SetValue(GestureTemplateProperty, value);

    /// <summary>Gets <see cref="NativeRoleProperty"/>.</summary>
    public static NativeRole? GetNativeRole(Control control) => control.GetValue(NativeRoleProperty);

    /// <summary>Sets <see cref="NativeRoleProperty"/>.</summary>
    public static void SetNativeRole(Control control, NativeRole? value) => control.SetValue(NativeRoleProperty, value);

    /// <summary>Gets <see cref="ShowInspectorProperty"/>.</summary>
    public static bool GetShowInspector(TopLevel topLevel) => topLevel.GetValue(ShowInspectorProperty);

    /// <summary>Sets <see cref="ShowInspectorProperty"/>.</summary>
    public static void SetShowInspector(TopLevel topLevel, bool value) => topLevel.SetValue(ShowInspectorProperty, value);

    /// <summary>Gets <see cref="ReducedMotionProperty"/>.</summary>
    public static bool GetReducedMotion(Control control) => control.GetValue(ReducedMotionProperty);

    /// <summary>Sets <see cref="ReducedMotionProperty"/>.</summary>
    public static void SetReducedMotion(Control control, bool value) => control.SetValue(ReducedMotionProperty, value);

    /// <summary>Gets <see cref="IsSelectedProperty"/>.</summary>
    public static bool GetIsSelected(Control control) => control.GetValue(IsSelectedProperty);

    /// <summary>Sets <see cref="IsSelectedProperty"/>.</summary>
    public static void SetIsSelected(Control control, bool value) => control.SetValue(IsSelectedProperty, value);
}
