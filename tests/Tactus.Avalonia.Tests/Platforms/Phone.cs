using System.Reflection;
using Avalonia.Controls.ApplicationLifetimes;
using Avalonia.Controls.Platform;
using Avalonia.Platform;

namespace Tactus.Avalonia.Tests;

/// <summary>A headless window's platform side, with what a phone has besides: a keyboard, a safe area and an app that can pause.</summary>
public class Phone : DispatchProxy
{
    private ITopLevelImpl _window = null!;

    internal OnScreenKeyboard Keyboard { get; } = new();

    internal Notches Screen { get; } = new();

    internal IInputRoot InputRoot => (IInputRoot)_window.GetType().GetProperty("InputRoot")!.GetValue(_window)!;

    internal static Phone Create()
    {
        var phone = (Phone)Create<ITopLevelImpl, Phone>();
        phone._window = PlatformManager.CreateWindow();
        ((IWindowImpl)phone._window).Resize(new(600, 600));
        return phone;
    }

    protected override object? Invoke(MethodInfo? targetMethod, object?[]? args) => (targetMethod!.Name, args) switch
    {
        ("TryGetFeature", [Type type]) when type == typeof(IInputPane) => Keyboard,
        ("TryGetFeature", [Type type]) when type == typeof(IInsetsManager) => Screen,
        _ => targetMethod.Invoke(_window, BindingFlags.DoNotWrapExceptions, null, args, null),
    };

    internal sealed class OnScreenKeyboard : InputPaneBase
    {
        public void Rise(double height)
        {
            (State, OccludedRect) = (height > 0 ? InputPaneState.Open : InputPaneState.Closed, new(0, 600 - height, 600, height));
            OnStateChanged(new(State, null, OccludedRect));
        }
    }

    internal sealed class Notches : InsetsManagerBase
    {
        public void Inset(Thickness padding) => OnSafeAreaChanged(new(SafeAreaPadding = padding));
    }

    internal sealed class Life : ActivatableLifetimeBase
    {
        public void Pause() => OnDeactivated(ActivationKind.Background);
    }
}
