using System.ComponentModel;
using static Tactus.InteractionKey;

namespace Tactus;

/// <summary>
/// For a host: which keys each interaction takes, in its present state. A browser has to know before the key is pressed, so no
/// answer depends on what changes with every move.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class KeyMap
{
    /// <summary>Whether a host should offer a key to <see cref="Interaction.PressKey"/>.</summary>
    /// <param name="interaction">The interaction.</param>
    /// <param name="key">The key.</param>
    /// <param name="isFromContent">Whether the focus is on something inside the element, which has left the key unused.</param>
    public static bool Takes(Interaction interaction, InteractionKey key, bool isFromContent) => interaction is { IsEnabled: true }
        && (TakesFromAnywhere(interaction, key) || (!isFromContent && TakesWhenFocused(interaction, key)));

    /// <summary>Whether a key belongs to the drag that is under way, wherever the focus is.</summary>
    public static bool Takes(DragScope drags, InteractionKey key) => key switch
    {
        Escape => drags is { IsDragging: true },
        Tab or Space or Enter or Left or Right or Up or Down => drags is { IsKeyboardDrag: true },
        _ => false,
    };

    private static bool TakesFromAnywhere(Interaction interaction, InteractionKey key) => (interaction, key) switch
    {
        (PagerInteraction or VirtualGridInteraction, PageUp or PageDown) => true,
        (VirtualGridInteraction, Left or Right or Up or Down) => true,
        (SheetInteraction sheet, Escape) => sheet.IsOpen.Value && (sheet.IsModal || sheet.CanDismiss),
        (SwipeRowInteraction row, Escape) => row.OpenSide.Value != SwipeSide.None,
        (SlideToActionInteraction slide, Escape) => slide.Progress.Value > 0 && !slide.IsCompleted.Value,
        _ => false,
    };

    private static bool TakesWhenFocused(Interaction interaction, InteractionKey key) => interaction switch
    {
        PagerInteraction pager => key is Home or End || PointsAlong(key, pager.Axis, pager.FromRoot),
        SheetInteraction sheet => PointsAlong(key, sheet.Pan.Axis, sheet.FromRoot),
        SwipeRowInteraction row => PointsAlong(key, Axis.X, row.FromRoot),
        DraggableInteraction drag => PointsAlong(key, drag.Axis, drag.FromRoot),
        PanZoomInteraction => key is Left or Right or Up or Down or Plus or Minus or Home,
        SlideToActionInteraction => key is Left or Right or Enter or Space or Home or End,
        VirtualGridInteraction => key is Enter,
        _ => false,
    };

    // The axis is that of a space which may be turned. A space with no size yet is taken to lie as the screen does.
    private static bool PointsAlong(InteractionKey key, Axis? axis, Func<Vec2, Vec2> fromRoot) =>
        Arrows.DirectionOf(key) is not Directions.None and var direction
        && (Arrows.Heading(key, fromRoot) ?? Compass.UnitOf(direction)) is var heading
        && (axis is null || Math.Abs(axis == Axis.X ? heading.X : heading.Y) > 0.5);
}
