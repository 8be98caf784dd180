using System.Collections;
using System.Collections.ObjectModel;
using System.Diagnostics.CodeAnalysis;
using System.Reflection;

namespace Tactus;

/// <summary>Changes lists for a drop so that, whatever they or their observers throw, the item ends up in exactly one.</summary>
internal static class Lists
{
    public static bool CanChange(IList list) => list is { IsReadOnly: false, IsFixedSize: false };

    public static bool CanHold(IList list, object? item)
    {
        var type = list.GetType();
        while (type is { BaseType.IsGenericType: true } or { IsGenericType: false, BaseType: not null })
        {
            type = type.BaseType!;
        }

        return CanChange(list)
            && (type.GenericTypeArguments is not [var element] || (item is null ? !element.IsValueType : element.IsInstanceOfType(item)));
    }

    public static void Move(IList from, int index, IList to, int newIndex)
    {
        if (ReferenceEquals(from, to) && (index == newIndex || TryOwnMove(from, index, newIndex)))
        {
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

    // Observers then see one move, and keep the item's selection and container. No interface offers it.
    [DynamicDependency(nameof(ObservableCollection<>.Move), typeof(ObservableCollection<>))]
    [UnconditionalSuppressMessage("Trimming", "IL2075", Justification = "Where the method is trimmed, the item is removed and inserted.")]
    private static bool TryOwnMove(IList list, int index, int newIndex)
    {
        var move = list.GetType().GetMethod("Move", [typeof(int), typeof(int)]);
        move?.Invoke(list, BindingFlags.DoNotWrapExceptions, null, [index, newIndex], null);
        return move is not null;
    }
}
