using System.Collections;
using System.Collections.Specialized;
using System.ComponentModel;
using System.Diagnostics.CodeAnalysis;
using System.Reflection;

namespace Tactus.Avalonia;

/// <summary>
/// A DataGridCollectionView as a list that can be changed by its own indexes. The view itself inserts into its source at the
/// index given, whatever it filters out, and takes no notice of a move there.
/// </summary>
internal sealed class ViewedList(IList view) : IList, IListSource, INotifyCollectionChanged
{
    private const string ViewType = "Avalonia.Collections.DataGridCollectionView";

    public event NotifyCollectionChangedEventHandler? CollectionChanged
    {
        add => ((INotifyCollectionChanged)view).CollectionChanged += value;
        remove => ((INotifyCollectionChanged)view).CollectionChanged -= value;
    }

    public bool IsSorted =>
        Call("get_SortDescriptions") is ICollection { Count: > 0 } || Call("get_GroupDescriptions") is ICollection { Count: > 0 };

    public int Count => view.Count;

    public bool IsFixedSize => view.IsFixedSize;

    public bool IsReadOnly => view.IsReadOnly || view.IsFixedSize;

    public bool IsSynchronized => false;

    public object SyncRoot => view.SyncRoot;

    public bool ContainsListCollection => false;

    private IList View => view;

    private IList Source => Call("get_SourceCollection") as IList ?? view;

    public object? this[int index]
    {
        get => view[index];
        set => throw new NotSupportedException("A row of a view cannot be replaced. Change its source.");
    }

    /// <summary>The same list for as long as it is the same view, or null for what is no such view.</summary>
    public static ViewedList? Over(object? items, ref ViewedList? known) =>
        known = items is not IList list || items.GetType().FullName != ViewType ? null : known?.View == list ? known : new ViewedList(list);

    public IList GetList() => Source;

    public int Add(object? value)
    {
        Insert(Count, value);
        return Count - 1;
    }

    public void Insert(int index, object? value)
    {
        Source.Insert(index < Count ? InSource(index) : index > 0 ? InSource(index - 1) + 1 : Source.Count, value);
        CatchUp();
    }

    public void RemoveAt(int index)
    {
        Source.RemoveAt(InSource(index));
        CatchUp();
    }

    /// <summary>Has the view read its source again if it has missed a change there.</summary>
    public void CatchUp()
    {
        var rest = Source.GetEnumerator();
        if (Source is not INotifyCollectionChanged || !(IsSorted || view.Cast<object?>().All(ComesLater)))
        {
            Call("Refresh");
        }

        bool ComesLater(object? item)
        {
            while (rest.MoveNext())
            {
                if (Equals(rest.Current, item))
                {
                    return true;
                }
            }

            return false;
        }
    }

    public void Remove(object? value) => view.Remove(value);

    public void Clear() => view.Clear();

    public bool Contains(object? value) => view.Contains(value);

    public int IndexOf(object? value) => view.IndexOf(value);

    public void CopyTo(Array array, int index) => view.CopyTo(array, index);

    public IEnumerator GetEnumerator() => view.GetEnumerator();

    // Equal items pass a filter alike, so the second of them here is the second there.
    private int InSource(int index)
    {
        var item = view[index];
        var turn = view.Cast<object?>().Take(index).Count(other => Equals(other, item));
        return Source.Cast<object?>().Index().Where(other => Equals(other.Item, item)).ElementAt(turn).Index;
    }

    [DynamicDependency("Refresh", ViewType, TableView.Package)]
    [DynamicDependency(DynamicallyAccessedMemberTypes.PublicProperties, ViewType, TableView.Package)]
    [UnconditionalSuppressMessage("Trimming", "IL2035", Justification = "An app without the package has no such view to call this on.")]
    [UnconditionalSuppressMessage("Trimming", "IL2075", Justification = "The members are kept by name.")]
    private object? Call(string method) =>
        view.GetType().GetMethod(method)!.Invoke(view, BindingFlags.DoNotWrapExceptions, null, null, null);
}
