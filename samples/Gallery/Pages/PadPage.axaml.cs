using Avalonia;
using Avalonia.Controls;
using Avalonia.Media;
using Avalonia.Threading;
using Tactus;
using Tactus.Avalonia;
using Tactus.Signals;

namespace Gallery.Pages;

public sealed partial class PadPage : UserControl
{
    private readonly List<Lamp> _lamps;

    public PadPage()
    {
        InitializeComponent();

        var pad = Pad.Gestures();
        var doubleTap = pad.Tap(taps: 2, name: "doubleTap");
        pad.Tap(name: "tap").WaitsFor(doubleTap);
        pad.Tap(pointers: 2, name: "twoFingerTap");
        pad.LongPress(name: "longPress");
        var edgePan = pad.EdgePan(Edge.Left, name: "edgePan");
        var transform = pad.Transform(acceptsScroll: true, name: "transform");
        Recognizer[] together =
        [
            pad.Pan(acceptsScroll: true, name: "pan"),
            pad.Swipe(name: "swipe"),
            pad.Pinch(name: "pinch"),
            pad.Rotate(name: "rotate"),
            pad.Tickle(name: "tickle"),
            transform,
        ];
        foreach (var recognizer in together)
        {
            recognizer.WaitsFor(edgePan);
            Array.ForEach(together, other => recognizer.SimultaneousWith(other));
        }

        pad.Press(name: "press");
        pad.Hover(name: "hover");

        // Totals run from touch-down, so the puck needs no state of its own.
        transform.Events.Subscribe(e => Puck.RenderTransform = e.State is GestureState.Ended or GestureState.Cancelled
            ? null
            : new MatrixTransform(Matrix.CreateScale(e.Scale, e.Scale)
                * Matrix.CreateRotation(Matrix.ToRadians(e.Degrees))
                * Matrix.CreateTranslation(e.TranslationIn(Pad))));

        Lamps.ItemsSource = _lamps = [.. pad.Recognizers.Select(recognizer => new Lamp(recognizer))];
    }

    protected override void OnAttachedToVisualTree(VisualTreeAttachmentEventArgs e)
    {
        base.OnAttachedToVisualTree(e);
        var monitor = new GestureMonitor(GestureHost.For(TopLevel.GetTopLevel(this)!).Engine).AddTo(this.Bag());
        monitor.Changed.Subscribe(_ => Trails.Follow(monitor.Pointers)).AddTo(this.Bag());
        monitor.Changed.ObserveOn(new AvaloniaSynchronizationContext())
            .Subscribe(_ => _lamps.ForEach(lamp => lamp.Show(monitor)))
            .AddTo(this.Bag());
        _lamps.ForEach(lamp => lamp.Recognizer.Events.Subscribe(lamp.Show).AddTo(this.Bag()));
    }
}
