using System.Collections;
using Avalonia.Controls.Primitives;
using Avalonia.Controls.Templates;
using Avalonia.Data;
using Avalonia.Layout;
using Avalonia.Styling;

namespace Tactus.Avalonia.Tests;

/// <summary>A real window of 1000 px square on a manual clock, a hand that touches it, and a log of what comes out.</summary>
public abstract class Desk : IDisposable
{
    private readonly List<string> _verdicts = [];

    protected Desk()
    {
        Window = new Window { Width = 1000, Height = 1000, Content = Canvas };
        Window.Show();
        Host = GestureHost.For(Window);
        Input = new HeadlessInput(Window);
        Hand = new Hand(Input.Send, new ManualClock());
        Host.Clock = Hand.Clock;
        Host.Engine.Events.Where(e => e.Recognizer is not NativeRecognizer).Subscribe(e =>
        {
            Events.Add(e);
            if (e.State != GestureState.Changed)
            {
                Log($"{e.Recognizer} {e.State}");
            }
        });
    }

    public static TheoryData<PointerKind> TouchAndMouse => [PointerKind.Touch, PointerKind.Mouse];

    public static MatrixTheoryData<string, PointerKind> Cancellations =>
        new(["cancel", "escape", "detach"], [PointerKind.Touch, PointerKind.Mouse]);

    internal HeadlessInput Input { get; }

    protected Window Window { get; }

    protected Canvas Canvas { get; } = new() { Background = Brushes.White };

    protected GestureHost Host { get; }

    protected Hand Hand { get; }

    protected List<GestureEvent> Events { get; } = [];

    public void Dispose()
    {
        Window.Close();
        GC.SuppressFinalize(this);
    }

    protected static TimeSpan Ms(double milliseconds) => TimeSpan.FromMilliseconds(milliseconds);

    protected static Border Tile(double width = double.NaN, double height = double.NaN, Control? child = null) =>
        new() { Width = width, Height = height, Background = Brushes.Gray, Child = child };

    protected static string Joined(IEnumerable? items) => string.Concat(items!.Cast<object>());

    /// <summary>A virtualized list whose rows are 50 px high, with a template that may be recycled, as one from XAML may.</summary>
    protected static ListBox Rows(IEnumerable items, Func<Control>? row = null) => new()
    {
        ItemsSource = items,
        ItemTemplate = new FuncDataTemplate<object>(
            (_, _) => row?.Invoke() ?? Tile(child: new TextBlock { [!TextBlock.TextProperty] = new Binding() }), supportsRecycling: true),
        Styles =
        {
            new Style(s => s.OfType<ListBoxItem>())
            {
                Setters = { new Setter(Layoutable.HeightProperty, 50.0), new Setter(TemplatedControl.PaddingProperty, default(Thickness)) },
            },
        },
    };

    protected static void Near(Vec2 expected, Vec2 actual, double within = 1e-3) =>
        Assert.True((expected - actual).Length <= within, $"{actual} is not {expected}");

    /// <summary>Lays out and renders, which the headless platform does around any input.</summary>
    protected void Settle() => Window.KeyRelease(Key.None, RawInputModifiers.None, PhysicalKey.None, null);

    protected T Put<T>(T control, double x = 0, double y = 0, double width = 400, double height = 400)
        where T : Control
    {
        (control.Width, control.Height) = (width, height);
        Canvas.SetLeft(control, x);
        Canvas.SetTop(control, y);
        Canvas.Children.Add(control);
        Settle();
        return control;
    }

    /// <summary>Where a point of a control, by default its centre, is in the window.</summary>
    protected Vec2 At(Visual control, Vec2? point = null) =>
        control.TranslatePoint(point?.ToPoint() ?? new Rect(control.Bounds.Size).Center, Window)!.Value.ToVec2();

    protected Vec2 AtItem(ItemsControl list, int index) => At(list.ContainerFromIndex(index)!);

    protected void Wait(double milliseconds)
    {
        Hand.Clock.Advance(Ms(milliseconds));
        Settle();
    }

    protected void Press(params PhysicalKey[] keys)
    {
        foreach (var key in keys)
        {
            Window.KeyPressQwerty(key, RawInputModifiers.None);
            Window.KeyReleaseQwerty(key, RawInputModifiers.None);
        }
    }

    /// <summary>Cuts a gesture short in one of the ways of <see cref="Cancellations"/>, and lets all come to rest.</summary>
    protected void Interrupt(string way, Finger finger, Control control)
    {
        if (way == "cancel")
        {
            finger.Cancel();
        }
        else
        {
            if (way == "escape")
            {
                Press(PhysicalKey.Escape);
            }
            else
            {
                Canvas.Children.Remove(control);
            }

            finger.MoveTo(finger.Position + (5, 5)).Up();
        }

        Wait(3000);
    }

    /// <summary>Like <see cref="Expect"/>, but leaves out the states of recognizers.</summary>
    protected void ExpectOnly(params string[] verdicts)
    {
        _verdicts.RemoveAll(verdict => Enum.TryParse<GestureState>(verdict.Split(' ')[^1], out _));
        Expect(verdicts);
    }

    protected void Log(string verdict) => _verdicts.Add(verdict);

    /// <summary>Asserts all that was logged since the last call, changes aside. With no arguments: nothing yet.</summary>
    protected void Expect(params string[] verdicts)
    {
        Assert.Equal(verdicts, _verdicts);
        _verdicts.Clear();
    }
}
