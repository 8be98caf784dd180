using System.ComponentModel;

namespace Tactus;

/// <summary>
/// For a host: the modal sheets that are open in one window or page. The sheet that was opened last is on top, and Escape and
/// Back reach only that one.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class ModalSheets
{
    private readonly List<(SheetInteraction Sheet, int Level)> _open = [];

    /// <summary>The modal sheet on top, or null if none is open.</summary>
    public SheetInteraction? Top => _open is [.., var top] ? top.Sheet : null;

    /// <summary>Zero unless a sheet is modal and open. A higher level lies above a lower, and a sheet keeps its level while open.</summary>
    public int LevelOf(SheetInteraction sheet) => _open.Find(each => each.Sheet == sheet).Level;

    /// <summary>
    /// Dismisses the top sheet, for Back or for an Escape that nothing else has used. Returns whether a modal sheet was open: a
    /// veto is an answer too, and the request must not go on to close what lies behind.
    /// </summary>
    public bool DismissTop()
    {
        var top = Top;
        top?.Dismiss();
        return top is not null;
    }

    internal void Update(SheetInteraction sheet, bool isModalAndOpen)
    {
        if (!isModalAndOpen)
        {
            _open.RemoveAll(each => each.Sheet == sheet);
        }
        else if (LevelOf(sheet) == 0)
        {
            _open.Add((sheet, _open.LastOrDefault().Level + 1));
        }
    }
}
