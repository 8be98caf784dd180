using Tactus.MonoGame.Input;

namespace Tactus.MonoGame;

/// <summary>
/// Gives a game gestures, from touch, the mouse and its wheel, once it is added to <see cref="Game.Components"/>. They are delivered
/// during its update. Whatever is under way is cancelled when the game is deactivated or the component disabled.
/// </summary>
public sealed class GestureComponent : GameComponent, IFrameClock
{
    private readonly FrameLoop _loop;
    private readonly PointerQueue _pointers = new(TimeProvider.System);
    private IInputSource? _input;

    /// <summary>Creates the engine. The component updates before those of the default order.</summary>
    public GestureComponent(Game game)
        : base(game ?? throw new ArgumentNullException(nameof(game)))
    {
        (Root, UpdateOrder) = (new GameElement(WindowArea) { Name = "window" }, -1);
        Engine = new GestureEngine(Root);
        _loop = new FrameLoop(Engine);
        PixelDensity = ScreenDensity.OfPlatform();
        game.Deactivated += OnInputLost;

        // MonoGame forgets its touches when the screen turns, and reports no releases.
        game.Window.OrientationChanged += OnInputLost;
    }

    /// <summary>The window, in its pixels. Add the game's elements to it, and gestures for the whole screen.</summary>
    public GameElement Root { get; }

    /// <summary>The engine, for its settings, its explanations, and recording.</summary>
    public GestureEngine Engine { get; }

    /// <summary>The game's total time at this update.</summary>
    public TimeSpan Now => _loop.Now;

    /// <summary>Whether throws and animations are left out, as a game's own settings may offer. False by default.</summary>
    public bool ReducedMotion { get; set; }

    /// <summary>
    /// How many of the window's pixels make one logical pixel: the screen's density on Android and iOS, and otherwise 1. Changing it
    /// scales the distances in the engine's <see cref="GestureEngine.Settings"/>, such as the slop of a tap.
    /// </summary>
    /// <exception cref="ArgumentOutOfRangeException">The value is not a positive, finite number.</exception>
    public double PixelDensity
    {
        get;
        set
        {
            if (!double.IsFinite(value) || value <= 0)
            {
                throw new ArgumentOutOfRangeException(nameof(PixelDensity), value, "A pixel density is a positive, finite number.");
            }

            (Engine.Settings, field) = (Engine.Settings.Times(value / field), value);
        }
    } = 1;

    private Box WindowArea => new(0, 0, Math.Max(0, Game.Window.ClientBounds.Width), Math.Max(0, Game.Window.ClientBounds.Height));

    /// <inheritdoc/>
    public void RequestFrame(Action onFrame) => _loop.RequestFrame(onFrame ?? throw new ArgumentNullException(nameof(onFrame)));

    /// <inheritdoc/>
    public override void Initialize() => Root.Area = WindowArea;

    /// <inheritdoc/>
    public override void Update(GameTime gameTime)
    {
        ArgumentNullException.ThrowIfNull(gameTime);
        _input ??= SdlInput.TryWatch(Game.Window, _pointers) ?? (IInputSource)new PolledInput(Game, _pointers);
        Root.Area = WindowArea;
        _input.Poll();
        _loop.Run(gameTime.TotalGameTime, _pointers);
    }

    /// <inheritdoc/>
    protected override void OnEnabledChanged(object sender, EventArgs args)
    {
        StopListening();
        base.OnEnabledChanged(sender, args);
    }

    /// <inheritdoc/>
    protected override void Dispose(bool disposing)
    {
        if (disposing)
        {
            Game.Deactivated -= OnInputLost;
            Game.Window?.OrientationChanged -= OnInputLost;
            Enabled = false;
        }

        base.Dispose(disposing);
    }

    private void OnInputLost(object? sender, EventArgs e) => _loop.Cancel(_pointers);

    private void StopListening()
    {
        _input?.Dispose();
        _input = null;
        _loop.Cancel(_pointers);
    }
}
