using System.Collections;
using System.Collections.ObjectModel;
using Avalonia.Controls.Primitives;
using Avalonia.Controls.Templates;
using Avalonia.VisualTree;

namespace Tactus.Avalonia.Tests;

/// <summary>A desk with a mouse, five letters, and the controls that apps show such things in.</summary>
public abstract class SortingDesk : Desk
{
    protected SortingDesk() => Hand.Kind = PointerKind.Mouse;

    protected ObservableCollection<string> Letters { get; } = Spell("ABCDE");

    protected Visual? Ghost => Window.GetVisualDescendants().FirstOrDefault(visual => visual.Name == "DragGhost");

    protected static ObservableCollection<string> Spell(string letters) => [.. letters.Select(letter => $"{letter}")];

    protected static ItemsControl Tiles(IEnumerable items, Func<Panel?> panel) => new()
    {
        ItemsSource = items,
        ItemsPanel = new FuncTemplate<Panel?>(panel),
        ItemTemplate = new FuncDataTemplate<object>((_, _) => Tile(70, 70)),
    };

    protected T Sorted<T>(T list, double x = 0)
        where T : TemplatedControl
    {
        list.Sortable();
        return Put(list, x);
    }

    protected void Move(ItemsControl list, int from, int to) => Carry(AtItem(list, from), AtItem(list, to));

    protected void Carry(Vec2 from, Vec2 to)
    {
        var finger = Hand.Down(from);
        Wait(Hand.Kind == PointerKind.Mouse ? 0 : 600);
        finger.MoveTo(to, Ms(60)).Up();
        Wait(2000);
    }
}
