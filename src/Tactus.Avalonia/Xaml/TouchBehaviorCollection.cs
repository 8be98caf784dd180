using System.Collections.ObjectModel;

namespace Tactus.Avalonia;

/// <summary>The gestures and interactions of one control: see <see cref="Touch.GesturesProperty"/>.</summary>
public sealed class TouchBehaviorCollection : Collection<TouchBehavior>
{
    private readonly Control _control;

    internal TouchBehaviorCollection(Control control) => _control = control;

    /// <inheritdoc/>
    protected override void InsertItem(int index, TouchBehavior item)
    {
        ArgumentNullException.ThrowIfNull(item);
        item.AttachTo(_control);
        base.InsertItem(index, item);
    }

    /// <inheritdoc/>
    protected override void RemoveItem(int index)
    {
        this[index].Detach();
        base.RemoveItem(index);
    }

    /// <inheritdoc/>
    protected override void SetItem(int index, TouchBehavior item)
    {
        RemoveItem(index);
        InsertItem(index, item);
    }

    /// <inheritdoc/>
    protected override void ClearItems()
    {
        while (Count > 0)
        {
            RemoveItem(Count - 1);
        }
    }
}
