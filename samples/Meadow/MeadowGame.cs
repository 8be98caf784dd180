namespace Meadow;

/// <summary>Get every sheep into the pen: fling them, or tap the wand and draw a spell.</summary>
internal sealed class MeadowGame : Game
{
    private readonly GestureComponent _gestures;
    private readonly Action<string> _log;
    private Field _field = null!;
    private Wand _wand = null!;
    private Painter _painter = null!;

    public MeadowGame(Action<string> log)
    {
        _ = new GraphicsDeviceManager(this) { PreferredBackBufferWidth = 1000, PreferredBackBufferHeight = 640 };
        (IsMouseVisible, Window.AllowUserResizing, _log) = (true, true, log);
        Components.Add(_gestures = new GestureComponent(this));
    }

    protected override void LoadContent()
    {
        _field = new Field(_gestures, _log);
        _wand = new Wand(_gestures, _field, _log);
        _painter = new Painter(GraphicsDevice, _field, _wand);
        Window.Title = "Meadow";
        _gestures.RequestFrame(() => _log("ready"));
    }

    protected override void UnloadContent() => _painter.Dispose();

    protected override void Draw(GameTime gameTime) => _painter.Paint(_gestures.Now);
}
