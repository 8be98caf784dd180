using Avalonia.Automation.Peers;
using Avalonia.Controls.Primitives;
using Avalonia.Data;

namespace Tactus.Avalonia.Tests;

/// <summary>A desk with the places that real apps put a control in.</summary>
public abstract class TrackDesk : AppDesk
{
    public static TheoryData<string> Places { get; } =
        ["window", "mirrored", "zoomed", "turned", "dense", "list", "popup", "sheet", "pager", "row", "pull"];

    protected static T Peer<T>(Control control)
        where T : class => ControlAutomationPeer.CreatePeerForElement(control).GetProvider<T>()!;

    /// <summary>Binds a property, in its default mode, to a view model's value.</summary>
    protected static Variable<T> Model<T>(Control control, StyledProperty<T> property, T value)
    {
        var model = new Variable<T>(value, EqualityComparer<T>.Default);
        control.Bind(property, new Binding(nameof(model.Value)) { Source = model });
        return model;
    }

    /// <summary>Shows a control 280 px square in one of <see cref="Places"/>.</summary>
    protected T ShowIn<T>(string place, T control)
        where T : Control
    {
        var box = new Panel { Width = 280, Height = 280, Background = Brushes.White, Children = { control } };
        Window.FlowDirection = place == "mirrored" ? FlowDirection.RightToLeft : FlowDirection.LeftToRight;
        Window.SetRenderScaling(place == "dense" ? 2 : 1);
        var popup = new Popup { ShouldUseOverlayLayer = true, Placement = PlacementMode.Center, PlacementTarget = Window };
        Show(place switch
        {
            "zoomed" => Board(box),
            "turned" => Board(new LayoutTransformControl { LayoutTransform = new RotateTransform(90), Child = box }),
            "list" => new ListBox { ItemsSource = new Control[] { box, Tile(height: 2000) } },
            "popup" => Board(popup),
            "sheet" => new Sheet { IsOpen = true, Detents = [Detent.Fraction(1)], Child = box },
            "pager" => new Pager { Items = { box, Tile() } },
            "row" => new SwipeRow { Child = box, EndActions = { new() { Content = "Outer" } } },
            "pull" => new PullToRefresh { Child = box },
            _ => (Control)box,
        });
        if (place == "zoomed")
        {
            box.PanZoom().MoveTo(new((10, 10), 2, 0), animate: false);
        }
        else if (place == "popup")
        {
            (popup.Child, popup.IsOpen) = (box, true);
        }

        Rest();
        return control;
    }

    /// <summary>Drags between two points of a control, as it lies at the start, and lets all come to rest.</summary>
    protected void DragIn(Control control, Vec2 from, Vec2 to, Hand? hand = null) =>
        Drag(hand ?? Finger, At(control, from), At(control, to));
}
