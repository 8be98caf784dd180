using System.Collections.ObjectModel;
using Avalonia.Metadata;

namespace Tactus.Avalonia;

/// <summary>Several gestures and interactions as one, for a <see cref="GestureTemplate"/>.</summary>
public sealed class GestureGroup : TouchBehavior
{
    private List<TouchBehavior> _attached = [];

    /// <summary>Its members. They are read as the group is put on a control.</summary>
    [Content]
    public Collection<TouchBehavior> Children { get; } = [];

    private protected override void OnAttached(ControlElement element)
    {
        _attached = [.. Children];
        _attached.ForEach(member => member.AttachTo(element.Control));
    }

    private protected override void OnDetached(ControlElement element) => _attached.ForEach(member => member.Detach());
}
