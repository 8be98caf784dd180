using System.Collections.ObjectModel;
using Avalonia.Controls.Primitives;

namespace Tactus.Avalonia.Tests;

public sealed partial class ManualView : UniformGrid
{
    public ManualView() => InitializeComponent();
}

public sealed class ManualModel
{
    public ObservableCollection<string> Tasks { get; } = ["A", "B", "C"];

    public Vec2 Offset { get; set; }

    public double Scale { get; set; } = 1;

    public IImage? Photo { get; set; }

    public string[] Files { get; } = ["x", "y", "z"];

    public ObservableCollection<string> Chosen { get; } = [];

    public ObservableCollection<int> Posts { get; } = [];

    public int Payments { get; private set; }

    public void Pay() => Payments++;

    public void LoadMore() => Posts.Add(Posts.Count);
}
