using Tactus.Testing;

namespace Tactus.Blazor.Tests.Vectors;

/// <summary>The core does the arithmetic: its interactions follow the fingers and the clock to the end.</summary>
public class CoreVectorTests : VectorTests
{
    private protected override Task<double> Stretch(StretchVector vector) =>
        Task.FromResult(new RubberBand { Coefficient = vector.Coefficient }.Stretch(vector.Value, vector.Min, vector.Max, vector.Reach));

    private protected override Task<double[][]> Finish(VectorScene scene)
    {
        scene.FinishStroke();
        return Task.FromResult(scene.Poses);
    }

    private protected override Task<double> Fly(VectorScene scene, double milliseconds)
    {
        scene.Wait(milliseconds);
        return Task.FromResult(scene.Poses[0][0]);
    }

    private protected override Task<Directions> WayOf(Vec2 movement)
    {
        var (pad, way) = (new SceneElement(new Box(0, 0, 400, 400)), Directions.None);
        pad.Pan().Ended.Subscribe(pan => way = pan.Direction);
        new Hand(new GestureEngine(pad)).Drag(pad.Bounds.Center, pad.Bounds.Center + movement);
        return Task.FromResult(way);
    }
}
