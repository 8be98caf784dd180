using System.Text.Json.Nodes;

namespace Tactus.Blazor;

/// <summary>The keys that belong to a drag while it lasts, wherever the focus is.</summary>
internal sealed class KeyGrabs
{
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
        var keys = Enum.GetValues<InteractionKey>()
            .Where(key => KeyMap.Takes(_drags, key) || (key == InteractionKey.Escape && _active.Count > 0));
        _root.Show("grabKeys", string.Empty, Json.List(keys.Select(key => (JsonNode)key.ToString())));
    }
}
