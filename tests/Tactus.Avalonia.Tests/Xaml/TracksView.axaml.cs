using Avalonia.Controls.Primitives;

namespace Tactus.Avalonia.Tests;

public sealed partial class TracksView : UniformGrid
{
    public TracksView() => InitializeComponent();
}

public sealed class TracksModel
{
    public List<string> Titles { get; } = ["One", "Two"];

    public int Page { get; set; }

    public bool IsOpen { get; set; } = true;

    public int Detent { get; set; }

    public List<string> Done { get; } = [];

    public void Archive() => Done.Add("archived");

    public Task Fetch()
    {
        Done.Add("fetched");
        return Task.CompletedTask;
    }
}
