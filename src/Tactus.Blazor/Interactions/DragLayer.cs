namespace Tactus.Blazor;

/// <summary>The page's part in drag and drop: it has the script draw the ghost, and announce each step.</summary>
internal static class DragLayer
{
    public static void Draw(DragScope drags, BrowserElement root)
    {
        drags.Announcements.Subscribe(text => root.Do("announce", text));
        drags.Warnings.Subscribe(root.Host.Warn);
        var figure = root.Host.Director.Add(new Figure(root, "ghost", () => drags.Ghost.Value is { Bounds: var box } ? [box.X, box.Y] : [])
        {
            Subject = drags,
            Flight = () => Film.Of(Plans.FlightOf(drags), corner => [corner.X, corner.Y]),
            Stroke = () => Plans.StrokeOf(drags),
        });
        drags.Ghost.Pairwise().Subscribe(pair =>
        {
            if (pair is (null, { Source.Element: BrowserElement source } lifted))
            {
                source.Do("lift", lifted.Index);
            }

            root.Show("ghost", string.Empty, pair is (_, { } ghost)
                ? [Json.Of([ghost.Bounds.Width, ghost.Bounds.Height]), ghost.Count, ghost is { Effect: DropEffect.Copy, List: not null }]
                : [null]);
            figure.Redraw();
        });
    }
}
