using Avalonia;
using Avalonia.Controls;
using Avalonia.Headless;
using Avalonia.Input;
using Avalonia.Media;
using Tactus.Avalonia;

namespace Tactus.Benchmarks;

/// <summary>A window with one control, and two touches on it whose events are made beforehand, so that they are not measured.</summary>
internal sealed class HeadlessWindow
{
    private readonly Window _window;
    private readonly Pointer[] _fingers = [new(1, PointerType.Touch, true), new(2, PointerType.Touch, false)];

    public HeadlessWindow()
    {
        if (Application.Current is null)
        {
            AppBuilder.Configure<Application>().UseHeadless(new AvaloniaHeadlessPlatformOptions()).SetupWithoutStarting();
        }

        Control = new Border { Background = Brushes.Gray };
        _window = new Window { Width = 800, Height = 800, Content = Control };
        _window.Show();
        Moves = [.. TwoFingers.Path.Select(frame => (MoveOf(0, frame.One), MoveOf(1, frame.Other)))];
        Presses = [PressOf(0, TwoFingers.Path[0].One), PressOf(1, TwoFingers.Path[0].Other)];
    }

    public Control Control { get; }

    public PointerPressedEventArgs[] Presses { get; }

    public (PointerEventArgs One, PointerEventArgs Other)[] Moves { get; }

    private PointerPressedEventArgs PressOf(int finger, Vec2 at) =>
        new(Control, _fingers[finger], _window, at.ToPoint(), 0, default, default);

    private PointerEventArgs MoveOf(int finger, Vec2 to) =>
        new(InputElement.PointerMovedEvent, Control, _fingers[finger], _window, to.ToPoint(), 0, default, default);
}
