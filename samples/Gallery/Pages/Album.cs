using System.Collections.ObjectModel;
using Avalonia;
using Avalonia.Media;

namespace Gallery.Pages;

public sealed record Snapshot(int Number)
{
    public IBrush Colours => new LinearGradientBrush
    {
        EndPoint = RelativePoint.BottomRight,
        GradientStops = { new(HslColor.ToRgb(Number * 23, 0.7, 0.62), 0), new(HslColor.ToRgb((Number * 23) + 50, 0.6, 0.4), 1) },
    };

    public override string ToString() => $"Photo {Number}";
}

public sealed class Album
{
    public ObservableCollection<Snapshot> Photos { get; } = [.. Enumerable.Range(1, 32).Select(number => new Snapshot(number))];
}
