using System.Collections;
using System.Collections.ObjectModel;
using System.ComponentModel;
using System.Diagnostics.CodeAnalysis;
using System.Reflection;

namespace Tactus;

/// <summary>Changes lists for a drop so that, whatever they or their observers throw, the item ends up in exactly one.</summary>
internal static class Lists
{
    public static bool CanChange(IList list) => list is { IsReadOnly: false, IsFixedSize: false };

    public static bool CanReorder(IList list) => !list.IsReadOnly;

    /// <summary>Whether an item is of the type that a list is for.</summary>
    public static bool IsOfKind(IList list, object? item)
    {
        list = (list as IListSource)?.GetList() ?? list;
        var type = list.GetType();
        while (type is { BaseType.IsGenericType: true } or { IsGenericType: false, BaseType: not null })
        {
            type = type.BaseType!;
        }

        var element = list.GetType().GetElementType() ?? (type.GenericTypeArguments is [var only] ? only : typeof(object));
        return item is null ? !element.IsValueType || Nullable.GetUnderlyingType(element) is not null : element.IsInstanceOfType(item);
    }

    public static void Move(IList from, int index, IList to, int newIndex)
    {
        if (ReferenceEquals(from, to) && (index == newIndex || TryOwnMove(from, index, newIndex)))
        {
            return;
        }

        if (ReferenceEquals(from, to) && from.IsFixedSize)
        {
            Rotate(from, index, newIndex);
            return;
        }

        var (item, count) = (from[index], from.Count);
        try
        {
            from.RemoveAt(index);
        }
        finally
        {
            if (from.Count < count || !from.Contains(item))
            {
                Insert(to, newIndex, item, otherwise: () => from.Insert(Math.Min(index, from.Count), item));
            }
        }
    }

    private static void Rotate(IList array, int index, int newIndex)
    {
        var (item, step) = (array[index], Math.Sign(newIndex - index));
        try
        {
            for (; index != newIndex; index += step)
            {
                array[index] = array[index + step];
            }
        }
        finally
        {
            array[index] = item;
        }
    }

    private static void Insert(IList list, int index, object? item, Action otherwise)
    {
        var count = list.Count;
        try
        {
            list.Insert(Math.Min(index, count), item);
        }
        catch when (list.Count == count)
        {
            otherwise();
            throw;
        }
    }

    // Observers then see one move. No interface offers it.
    [DynamicDependency(nameof(ObservableCollection<>.Move), typeof(ObservableCollection<>))]
    [DynamicDependency("Move", "Avalonia.Collections.AvaloniaList`1", "Avalonia.Base")]
    [UnconditionalSuppressMessage("Trimming", "IL2035", Justification = "An app without Avalonia has no such list.")]
    [UnconditionalSuppressMessage("Trimming", "IL2075", Justification = "Where the method is trimmed, the item is removed and inserted.")]
    private static bool TryOwnMove(IList list, int index, int newIndex)
    {
        var move = list.GetType().GetMethod("Move", [typeof(int), typeof(int)]);
        move?.Invoke(list, BindingFlags.DoNotWrapExceptions, null, [index, newIndex], null);
        return move is not null;
    }
}
