using GameLoop;
using Tactus;

var table = new SceneElement(new Box(0, 0, 800, 600));
var home = new Box(70, 70, 60, 60);
var puck = table.AddChild(new SceneElement(home));
var (engine, clock) = (new GestureEngine(table), new GameClock());

using var drag = new DraggableInteraction(puck, clock) { Inertia = new Decay(), Bounds = () => table.Bounds };
drag.Offset.Subscribe(offset => puck.SetBounds(home.Move(offset)));
drag.Settled.Subscribe(_ => Console.WriteLine($"The puck rests at x = {puck.Bounds.X:0}."));
table.Add(new CircleRecognizer()).Recognized.Subscribe(_ => Console.WriteLine("A circle."));

for (var frame = 0; frame < 300; frame++)
{
    var now = TimeSpan.FromSeconds(frame / 60.0);
    clock.Tick(now);
    foreach (var sample in Touchscreen.Poll(frame, now))
    {
        engine.Send(sample);
    }

    engine.Advance(now);
}
