using System.Text.Json.Nodes;

namespace Tactus.Blazor;

/// <summary>The keys that belong to a drag while it lasts, wherever the focus is.</summary>
internal sealed class KeyGrabs
{
    private static readonly string[] KeyboardDragKeys = ["Escape", "Tab", "Space", "Enter", "Left", "Right", "Up", "Down"];

    private readonly HashSet<Interaction> _active = [];
    private readonly BrowserElement _root;
    private readonly DragScope _drags;

    public KeyGrabs(BrowserElement root, DragScope drags)
    {
        (_root, _drags) = (root, drags);
        drags.Steps.Subscribe(_ => Tell());
    }

    /// <summary>Notes whether Escape should cancel an interaction.</summary>
    public void Set(Interaction interaction, bool isActive)
    {
        if (isActive ? _active.Add(interaction) : _active.Remove(interaction))
        {
            Tell();
        }
    }

    public void Press(InteractionKey key)
    {
        if (!_drags.PressKey(key) && key == InteractionKey.Escape)
        {
            _active.ToList().ForEach(interaction => interaction.Cancel());
        }
    }

    private void Tell()
    {
        var count = _drags.IsKeyboardDrag ? KeyboardDragKeys.Length : _drags.IsDragging || _active.Count > 0 ? 1 : 0;
        _root.Show("grabKeys", string.Empty, Json.List(KeyboardDragKeys.Take(count).Select(key => (JsonNode)key)));
    }
}
