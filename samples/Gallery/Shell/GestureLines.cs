using Tactus;
using Tactus.Avalonia;

namespace Gallery.Shell;

/// <summary>Prints what a window's gestures do, a line each, for trying a device.</summary>
internal static class GestureLines
{
    public static IDisposable Print(GestureHost host, TextWriter output) => host.Engine.Events
        .Where(e => e.State != GestureState.Changed).Select(Describe)
        .Merge(host.Drags.Steps.Where(step => step.Kind is DragStepKind.PickedUp or DragStepKind.Dropped).Select(step => step.ToString()))
        .Merge(host.Engine.HandOvers.Select(handOver => handOver.ToString()))
        .Subscribe(output.WriteLine);

    private static string Describe(GestureEvent e) => FormattableString.Invariant(
        $"{e.Recognizer} {e.State} {e.Kind} dx={e.Translation.X:0.#} dy={e.Translation.Y:0.#} vx={e.Velocity.X:0} vy={e.Velocity.Y:0}")
        + FormattableString.Invariant($" scale={e.Scale:0.###} degrees={e.Degrees:0.#} pressure={e.Pressure ?? 0:0.##} {e.Cancellation}");
}
