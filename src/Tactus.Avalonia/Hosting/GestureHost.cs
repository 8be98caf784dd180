using Avalonia.Controls.ApplicationLifetimes;
using Avalonia.Controls.Primitives;
using Avalonia.Input;
using Avalonia.Threading;
using Avalonia.VisualTree;

namespace Tactus.Avalonia;

/// <summary>Feeds the engine of one window or popup. It comes into being with the first gesture there, and needs no set-up.</summary>
public sealed class GestureHost
{
    private static readonly AttachedProperty<GestureHost?> HostProperty =
        AvaloniaProperty.RegisterAttached<GestureHost, TopLevel, GestureHost?>("Host");

    private readonly ContactInput _contacts;

    private GestureHost(TopLevel topLevel)
    {
        TopLevel = topLevel;
        topLevel.SetValue(HostProperty, this);
        Engine = new GestureEngine(topLevel.Gestures()) { Settings = PlatformThresholds.Read(topLevel.GetPlatformSettings()) };
        Time = new HostClock(Engine, TimeProvider.System, Dispatch);
        _contacts = new ContactInput(this);
        Hover = new HoverInput(this, _contacts);
        WheelUnits = new WheelUnits(topLevel);
        WheelInput.Listen(this);
        NativeControls.Listen(topLevel);
        CancelWhenInputIsLost();
    }

    /// <summary>The window or popup.</summary>
    public TopLevel TopLevel { get; }

    /// <summary>The engine: its settings, all of its events, and what a recorder records.</summary>
    public GestureEngine Engine { get; }

    /// <summary>The source of time: the system's by default. A test sets a manual clock, which then dates input and frames.</summary>
    public TimeProvider Clock
    {
        get => Time.Provider;
        set
        {
            var time = new HostClock(Engine, value, Dispatch);
            Time.Dispose();
            (Time = time).Arm();
        }
    }

    /// <summary>The window's drag and drop, for its steps and for the wording of its announcements.</summary>
    public DragScope Drags => field ??= DragLayer.CreateScope(TopLevel);

    internal HostClock Time { get; private set; }

    internal HoverInput Hover { get; }

    internal WheelUnits WheelUnits { get; }

    /// <summary>
    /// Asked whether a press has closed something, before any control sees the press. Such a press selects and clicks nothing, but
    /// may still scroll or drag.
    /// </summary>
    internal Func<PointerPressedEventArgs, bool>? SpendsPress { get; set; }

    /// <summary>Whether Alt and a mouse drag stand for two fingers.</summary>
    internal bool SimulatesSecondFinger { get; set; }

    /// <summary>The host of a window or popup.</summary>
    public static GestureHost For(TopLevel topLevel)
    {
        ArgumentNullException.ThrowIfNull(topLevel);
        return topLevel.GetValue(HostProperty) ?? new GestureHost(topLevel);
    }

    internal void Send(in PointerSample sample, GestureElement? target = null)
    {
        try
        {
            Engine.Send(sample, target);
        }
        finally
        {
            CatchUp();
        }
    }

    internal void RequestFrame(Action onFrame)
    {
        if (Clock is IFrameClock manual)
        {
            manual.RequestFrame(() => Dispatch(onFrame));
        }
        else
        {
            TopLevel.RequestAnimationFrame(_ => Run(onFrame));
        }
    }

    /// <summary>Acts on what the engine has just done.</summary>
    internal void CatchUp()
    {
        Time.Arm();
        _contacts.CancelBeatenControls();
    }

    /// <summary>Runs an action on the UI thread after a while on the host's clock, unless the result is disposed first.</summary>
    internal IDisposable After(TimeSpan delay, Action action) =>
        Clock.CreateTimer(_ => Dispatch(action), null, delay, Timeout.InfiniteTimeSpan);

    /// <summary>Sends the moves that are held back, once the input that is already queued has had its turn.</summary>
    internal void CatchUpAfterInput() => TopLevel.Dispatcher.Post(() => Run(_contacts.Flush), DispatcherPriority.Input);

    private void Run(Action work)
    {
        try
        {
            work();
        }
        finally
        {
            CatchUp();
        }
    }

    private void Dispatch(Action action)
    {
        if (!Time.IsReal && TopLevel.Dispatcher.CheckAccess())
        {
            Run(action);
        }
        else
        {
            // Behind the input that is already queued or held back, which may decide the matter first.
            TopLevel.Dispatcher.Post(() => Run((Action)_contacts.Flush + action), DispatcherPriority.Input);
        }
    }

    private void CancelWhenInputIsLost()
    {
        void Cancel(object? sender, EventArgs e)
        {
            _contacts.Clear();
            Hover.Clear();
            Run(Engine.CancelPointers);
        }

        // A popup is never active itself.
        var owner = TopLevel;
        while (owner is PopupRoot popup)
        {
            owner = popup.ParentTopLevel;
        }

        // A phone's view is in no window. It loses the input when the app is paused.
        var app = owner is WindowBase ? null : Application.Current?.TryGetFeature<IActivatableLifetime>();
        app?.Deactivated += Cancel;
        (owner as WindowBase)?.Deactivated += Cancel;
        TopLevel.Closed += (sender, e) =>
        {
            app?.Deactivated -= Cancel;
            (owner as WindowBase)?.Deactivated -= Cancel;
            Cancel(sender, e);
            Time.Dispose();
        };
    }
}
