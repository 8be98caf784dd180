using Microsoft.Xna.Framework;
using Microsoft.Xna.Framework.Graphics;
using Tactus.MonoGame;

using var game = new HelloGame();
game.Run();

internal sealed class HelloGame : Game
{
    private readonly GameElement _world = new();
    private readonly GameElement _crate = new(new Rectangle(340, 180, 120, 120));
    private SpriteBatch _batch = null!;
    private Texture2D _pixel = null!;

    public HelloGame()
    {
        _ = new GraphicsDeviceManager(this);
        IsMouseVisible = true;

        var gestures = new GestureComponent(this);
        Components.Add(gestures);
        gestures.Root.AddChild(_world).AddChild(_crate);
        _world.PanZoom(gestures).DoubleTapScale = null;
        _crate.Draggable(gestures, inertia: true);
        _crate.Tap(taps: 2).Recognized.Subscribe(_ => Window.Title = "Double tapped");
    }

    protected override void LoadContent()
    {
        (_batch, _pixel) = (new SpriteBatch(GraphicsDevice), new Texture2D(GraphicsDevice, 1, 1));
        _pixel.SetData([Color.White]);
        Window.Title = "Hello";
    }

    protected override void Draw(GameTime gameTime)
    {
        GraphicsDevice.Clear(Color.WhiteSmoke);
        _batch.Begin(transformMatrix: _world.Camera);
        _batch.Draw(_pixel, _crate.Area.ToRectangle(), Color.SlateBlue);
        _batch.End();
    }
}
