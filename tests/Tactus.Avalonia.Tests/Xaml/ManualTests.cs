namespace Tactus.Avalonia.Tests;

/// <summary>The markup with which the manual's pages on interactions begin, in cells of 300 by 200 px.</summary>
public class ManualTests : AppDesk
{
    [AvaloniaFact]
    public void Each_reaches_its_view_model()
    {
        var model = new ManualModel();
        var view = Show(new ManualView { DataContext = model });
        var (tasks, files) = ((ListBox)view.Children[0], (ListBox)view.Children[3]);

        Drag(Mouse, AtItem(tasks, 0), AtItem(tasks, 1));
        Drag(Mouse, (450, 100), (490, 120));
        Mouse.Scroll((150, 300), (0, 200));
        Drag(Mouse, (500, 390), AtItem(files, 1));
        Drag(Mouse, At(Part<Control>(view, "PART_Handle")), (299, 500));

        Want((Joined(model.Tasks), model.Offset, model.Scale), ("BAC", (40, 20), 2));
        Want((Joined(model.Chosen.Order()), model.Payments), ("yz", 1));
        Assert.InRange(model.Posts.Count, 5, 15);
    }
}
