namespace Tactus.Tests;

public class PanZoomTests : Stage
{
    private readonly PanZoomInteraction _zoom;

    public PanZoomTests() => _zoom = new PanZoomInteraction(Root, Hand.Clock);

    private ViewTransform View => _zoom.View.Value;

    [Fact]
    public void The_content_stays_under_the_fingers_as_they_come_and_go()
    {
        _zoom.TurnsAtOnce = true;
        (_zoom.MinScale, _zoom.MaxScale) = (1e-6, 1e6);
        var random = new Random(5);
        var held = new List<(Testing.Finger Finger, Vec2 Content)>();
        Land();
        held[0].Finger.MoveTo(held[0].Finger.Position + (20, 0));
        for (var step = 0; step < 300; step++)
        {
            if (step % 5 == 0 && held.Count == 2)
            {
                var leaving = held[random.Next(2)];
                leaving.Finger.Up();
                held.Remove(leaving);
            }
            else if (step % 5 == 0)
            {
                Land();
            }

            Hand.MoveTogether(Ms(10), [.. held.Select(h => (h.Finger, h.Finger.Position + (random.Next(-9, 10), random.Next(-9, 10))))]);
            Assert.All(held, h => Near(h.Finger.Position, View.ToView(h.Content)));
        }

        void Land()
        {
            var at = new Vec2(random.Next(100, 900), random.Next(100, 900));
            held.Add((Hand.Down(at), View.ToContent(at)));
        }
    }

    [Fact]
    public void Past_a_limit_of_scale_it_resists_and_then_springs_back_about_the_fingers()
    {
        _zoom.MaxScale = 2;
        Hand.Pinch((300, 400), scale: 4);
        Assert.InRange(View.Scale, 2.2, 3);
        Wait(2000);
        Assert.Equal(2, View.Scale, precision: 9);
        Near((300, 400), View.ToView((300, 400)));
    }

    [Fact]
    public void It_glides_on_and_a_touch_stops_it()
    {
        Hand.Fling((100, 100), (200, 100), speed: 1000);
        Wait(200);
        var seen = View;
        Hand.Tap((500, 500));
        Wait(1000);
        Assert.True(seen.Offset.X > 200);
        Near(seen.Offset, View.Offset);
    }

    [Fact]
    public void A_double_tap_zooms_in_about_its_point_and_the_next_goes_home()
    {
        Hand.Tap((200, 300), taps: 2);
        Wait(100);
        Near((200, 300), View.ToView((200, 300)));
        Wait(2000);
        Assert.Equal(2, View.Scale, precision: 9);
        Hand.Tap((700, 700), taps: 2);
        Wait(2000);
        Assert.Equal(ViewTransform.Identity, View);
    }

    [Fact]
    public void The_wheel_zooms_about_the_pointer_within_the_limits_or_else_pans()
    {
        Hand.Scroll((200, 300), (0, 200));
        Assert.Equal(2, View.Scale, precision: 9);
        Hand.Scroll((200, 300), (0, 2000));
        Assert.Equal(8, View.Scale, precision: 9);
        Wait(1000);
        Near((200, 300), View.ToView((200, 300)));

        _zoom.WheelZooms = false;
        Hand.Scroll((200, 300), (0, 50));
        Wait(1000);
        Near((200, 350), View.ToView((200, 300)));
    }

    [Fact]
    public void With_its_centre_kept_it_zooms_and_turns_and_never_scrolls()
    {
        _zoom.KeepsCenter = true;
        _zoom.View.Subscribe(view => Near((500, 500), view.ToView((500, 500))));
        Hand.Pinch((100, 100), scale: 3);
        Hand.Rotate((800, 200), degrees: 40);
        Hand.Fling((100, 100), (400, 100));
        Wait(1000);
        Assert.Equal((3, 40), (Math.Round(View.Scale, 6), Math.Round(View.Degrees, 6)));
    }

    [Fact]
    public void Bounded_content_comes_to_rest_covering_the_view()
    {
        _zoom.Content = () => Root.Bounds;
        Hand.Pinch((500, 500), scale: 2);
        Hand.Fling((500, 500), (900, 100), speed: 5000);
        Wait(5000);
        Near((0, -1000), View.Offset);
    }

    [Fact]
    public void Keys_in_quick_succession_add_up()
    {
        Assert.All([InteractionKey.Plus, InteractionKey.Plus, InteractionKey.Right], key => Assert.True(_zoom.PressKey(key)));
        Wait(2000);
        Assert.Equal(1.5625, View.Scale, precision: 9);
        Near((460, 500), View.ToView((500, 500)));
    }

    [Fact]
    public void A_cancelled_gesture_is_undone()
    {
        var (one, other) = (Hand.Down((400, 500)), Hand.Down((600, 500)));
        Hand.MoveTogether(Ms(100), (one, (200, 300)), (other, (700, 800)));
        one.Cancel();
        Wait(2000);
        Near(Vec2.Zero, View.Offset);
        Assert.Equal((1, 0, false), (View.Scale, View.Degrees, _zoom.IsDragging.Value));
    }
}
