using Avalonia.Input;
using Avalonia.Platform;

namespace Tactus.Avalonia;

/// <summary>
/// Takes the tap and hold settings that a platform really has. Where it has none, Avalonia answers with constants, and
/// those give way to the defaults of Tactus.
/// </summary>
internal static class PlatformThresholds
{
    private static readonly TimeSpan MadeUpDoubleTapTime = TimeSpan.FromMilliseconds(500);
    private static readonly TimeSpan MadeUpHoldTime = TimeSpan.FromMilliseconds(300);

    public static GestureSettings Read(IPlatformSettings? platform) => Read(platform, OperatingSystem.IsWindows());

    public static GestureSettings Read(IPlatformSettings? platform, bool isWindows)
    {
        var usual = new GestureSettings();
        return platform is null ? usual : usual with
        {
            Touch = Read(platform, PointerType.Touch, usual.Touch, isWindows: false),
            Pen = Read(platform, PointerType.Pen, usual.Pen, isWindows: false),
            Mouse = Read(platform, PointerType.Mouse, usual.Mouse, isWindows),
        };
    }

    private static Thresholds Read(IPlatformSettings platform, PointerType type, Thresholds usual, bool isWindows)
    {
        var isMouse = type == PointerType.Mouse;
        var (tap, doubleTap) = (platform.GetTapSize(type).Width, platform.GetDoubleTapSize(type).Width);
        var (interval, hold) = (platform.GetDoubleTapTime(type), platform.HoldWaitDuration);

        // Windows gives the mouse's drag distance to each side, and Android the whole width. Its double-click time is
        // the user's own even where that equals Avalonia's constant.
        return usual with
        {
            Slop = tap > 0 && tap != (isMouse ? 4 : 10) ? tap / (isMouse ? 1 : 2) : usual.Slop,
            MultiTapDistance = doubleTap > 0 && doubleTap != (isMouse ? 4 : 50) ? doubleTap / 2 : usual.MultiTapDistance,
            MultiTapInterval =
                interval > TimeSpan.Zero && (isWindows || interval != MadeUpDoubleTapTime) ? interval : usual.MultiTapInterval,
            LongPressDuration = hold > TimeSpan.Zero && hold != MadeUpHoldTime ? hold : usual.LongPressDuration,
        };
    }
}
