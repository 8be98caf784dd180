namespace Tactus.Avalonia.Tests;

/// <summary>What the manual shows of hand-over and of the controls that are built on it.</summary>
public class HandOverManualTests : AppDesk
{
    [AvaloniaFact]
    public void The_markup_of_each_control_reaches_its_view_model()
    {
        var model = new TracksModel();
        Show(new TracksView { DataContext = model });
        Rest();
        Drag(Finger, (260, 150), (40, 150));
        Drag(Finger, (450, 260), (450, 80));
        Drag(Finger, (280, 450), (20, 450));
        Drag(Finger, (450, 320), (450, 520));
        Want((model.Page, model.Detent, string.Join(' ', model.Done)), (1, 2, "archived fetched"));
    }

    [AvaloniaFact]
    public void A_header_collapses_before_its_list_scrolls_and_a_toolbar_hides()
    {
        var (header, toolbar, list) = (Tile(height: 200), Tile(), Rows(Enumerable.Range(0, 100).ToList()));
        DockPanel.SetDock(header, Dock.Top);
        var page = Show(new DockPanel { Children = { header, list } });
        using var mover = new CollapsingHeader(page, header) { GoesFirst = Directions.Up };
        page.Gestures().Add(new PassivePanRecognizer()).Changed.Subscribe(e => toolbar.IsVisible = e.TranslationStep.Y > 0);
        Drag(Finger, (300, 550), (300, 310));
        Near((header.Height, list.Scroll!.Offset.Y), (60, 100), "height and offset");
        Assert.False(toolbar.IsVisible);
        Drag(Finger, (300, 300), (300, 500));
        Want((header.Height, list.Scroll.Offset.Y, toolbar.IsVisible), (200, 0, true));
    }

    private sealed class CollapsingHeader(Control page, Control header) : Mover(page.Gestures(), Axis.Y)
    {
        public override Vec2 Position => (0, header.Height);

        public override Box Limits => Box.Spanning((0, 60), (0, 200));

        public override bool TakesThrows => true;

        protected override void MoveTo(Vec2 position) => header.Height = position.Y;

        protected override void OnRelease(MoverRelease release) =>
            header.Height = header.Height + (release.Velocity.Y / 4) < 130 ? 60 : 200;
    }
}
