using System.ComponentModel;

namespace Tactus;

/// <summary>For a host: the default of each option of an interaction that is not simply false, zero or none.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class OptionDefaults
{
    /// <summary>A pan-zoom's least scale.</summary>
    public static double MinScale => 0.25;

    /// <summary>A pan-zoom's greatest scale.</summary>
    public static double MaxScale => 8;

    /// <summary>The scale that a double tap zooms to.</summary>
    public static double DoubleTapScale => 2;

    /// <summary>Whether fingers turn a pan-zoom.</summary>
    public static bool Rotates => true;

    /// <summary>Whether a plain wheel zooms.</summary>
    public static bool WheelZooms => true;

    /// <summary>Whether a pan-zoom can be thrown.</summary>
    public static bool PanZoomInertia => true;

    /// <summary>How a zoom or a turn slows where markup only switches its inertia on. At a pan's rate it would go too far.</summary>
    public static Decay ZoomAndTurnDecay { get; } = new() { Rate = 0.99 };

    /// <summary>Whether a pager, a sheet, a swipe row and a pull to refresh share a drag.</summary>
    public static bool TrackHandsOver => true;

    /// <summary>The edge that a sheet comes from.</summary>
    public static Edge SheetEdge => Edge.Bottom;

    /// <summary>Where a sheet can rest.</summary>
    public static IReadOnlyList<Detent> Detents { get; } = [Detent.Content];

    /// <summary>Whether a sheet is modal.</summary>
    public static bool IsModal => true;

    /// <summary>Whether the user can close a sheet.</summary>
    public static bool CanDismiss => true;

    /// <summary>Whether a sheet shows its grip.</summary>
    public static bool ShowsGrip => true;

    /// <summary>Whether a swipe across most of a row runs its first action.</summary>
    public static bool FullSwipe => true;

    /// <summary>How many pixels a pull to refresh must open.</summary>
    public static double RefreshThreshold => 56;

    /// <summary>The size of a grid's cells.</summary>
    public static Vec2 CellSize => (100, 40);

    /// <summary>How many rows and columns a grid reads beyond each edge.</summary>
    public static int ReadAhead => 1;
}
