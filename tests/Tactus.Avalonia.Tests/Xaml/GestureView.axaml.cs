namespace Tactus.Avalonia.Tests;

public sealed partial class GestureView : UserControl
{
    public GestureView() => InitializeComponent();
}

public sealed class GestureModel
{
    public Variable<int> Taps { get; } = new(2);

    public Variable<bool> IsOn { get; } = new(true);

    public IReadOnlyList<string> Rows { get; } = ["first", "second"];

    public List<string> Said { get; } = [];

    public void Say(object? what) => Said.Add(what is GestureEvent e ? $"{e.State} {e.Translation.X}" : $"{what}");
}
