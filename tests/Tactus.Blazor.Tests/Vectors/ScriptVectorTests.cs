namespace Tactus.Blazor.Tests.Vectors;

/// <summary>The shipped script does the arithmetic in Chromium, from the plans and films that the core makes part of the way.</summary>
public class ScriptVectorTests(Site site) : VectorTests
{
    // The script draws straight lines between frames that are 16 ms apart, and a spring bends most just after its start.
    private protected override double FlightTolerancePx => 1;

    private protected override Task<double> Stretch(StretchVector vector) => Evaluate<double>(
        "plans.js", "({ stretched }, numbers) => stretched(...numbers)",
        new[] { vector.Value, vector.Min, vector.Max, vector.Coefficient, vector.Reach });

    private protected override Task<double[][]> Finish(VectorScene scene) => Evaluate<double[][]>(
        "plans.js",
        """
        ({ play }, { json, ends, poses }) => {
          const plan = JSON.parse(json);
          const moved = play(plan, plan.pointers.map(pointer => pointer.slice(2)), ends, key => poses[key]);
          return poses.map((pose, key) => moved.get(key) ?? pose);
        }
        """,
        new { json = scene.WritePlan().ToJsonString(), ends = scene.Ends, poses = scene.Poses });

    private protected override Task<double> Fly(VectorScene scene, double milliseconds) => Evaluate<double>(
        "figure.js",
        """
        ({ Figure }, { stepMs, frames, milliseconds }) => {
          const figure = new Figure(1, 'offset');
          figure.take(frames[0], undefined, 0);
          figure.take(frames.at(-1), [1, stepMs, false, frames], 0);
          return figure.poseAt(milliseconds)[0];
        }
        """,
        new { stepMs = scene.Film.Step.TotalMilliseconds, frames = scene.Film.Frames.ToArray(), milliseconds });

    private protected override async Task<Directions> WayOf(Vec2 movement) => (Directions)await Evaluate<int>(
        "scrollers.js", "({ wayBits, wayOf }, by) => wayBits[wayOf(...by)]", new[] { movement.X, movement.Y });

    /// <summary>Calls a function with one of the script's modules and an argument.</summary>
    private async Task<T> Evaluate<T>(string module, string function, object argument)
    {
        // Any document of the site's will do, since the modules need only its origin.
        var page = await site.OpenStage();
        await page.GotoAsync("/stage.css");
        return await page.EvaluateAsync<T>(
            $"async argument => ({function})(await import('/_content/Tactus.Blazor/{module}'), argument)", argument);
    }
}
