using System.Diagnostics.CodeAnalysis;
using System.Runtime.InteropServices;

namespace Tactus.MonoGame;

/// <summary>How many of a window's pixels make a logical one, and what that means for thresholds.</summary>
internal static class ScreenDensity
{
    /// <summary>The density that Android or iOS gives, and otherwise 1. MonoGame itself has no word for it.</summary>
    [UnconditionalSuppressMessage("Trimming", "IL2035", Justification = "Each type is only found on its own platform.")]
    public static double OfPlatform()
    {
        var resources = Type.GetType("Android.Content.Res.Resources, Mono.Android");
        var metrics = resources?.GetProperty("DisplayMetrics")?.GetValue(resources.GetProperty("System")?.GetValue(null));
        var screen = Type.GetType("UIKit.UIScreen, Microsoft.iOS");
        var density = Type.GetType("Android.Util.DisplayMetrics, Mono.Android")?.GetProperty("Density")?.GetValue(metrics)
            ?? screen?.GetProperty("Scale")?.GetValue(screen.GetProperty("MainScreen")?.GetValue(null));
        return density switch
        {
            float android => android,
            NFloat ios => ios,
            _ => 1,
        };
    }

    public static GestureSettings Times(this GestureSettings settings, double factor) =>
        settings with { Touch = settings.Touch.Times(factor), Mouse = settings.Mouse.Times(factor), Pen = settings.Pen.Times(factor) };

    private static Thresholds Times(this Thresholds limits, double factor) => limits with
    {
        Slop = limits.Slop * factor,
        MultiTapDistance = limits.MultiTapDistance * factor,
        SwipeDistance = limits.SwipeDistance * factor,
        PinchSlop = limits.PinchSlop * factor,
        EdgeWidth = limits.EdgeWidth * factor,
    };
}
