using Tactus.Signals;

namespace Gallery.Pages;

/// <summary>A great many photos, each of which is only a hue, and the one that is being looked at.</summary>
public sealed class Slides
{
    public IReadOnlyList<double> Hues { get; } = [.. Enumerable.Range(0, 100_000).Select(index => (160 + (index * 47.0)) % 360)];

    public IReadOnlyList<double> Thumbnails => [.. Hues.Take(20)];

    public Variable<int> Page { get; } = new(0, EqualityComparer<int>.Default);

    public Variable<bool> IsOpen { get; } = new(true, EqualityComparer<bool>.Default);

    public void Open(object hue) => (Page.Value, IsOpen.Value) = (Thumbnails.ToList().IndexOf((double)hue), true);
}
