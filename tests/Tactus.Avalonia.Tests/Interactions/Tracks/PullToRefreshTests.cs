using Avalonia.Automation.Provider;

namespace Tactus.Avalonia.Tests;

public class PullToRefreshTests : TrackDesk
{
    private readonly ListBox _list = Rows(Enumerable.Range(0, 200).ToList());
    private readonly List<TaskCompletionSource> _runs = [];

    [AvaloniaTheory]
    [MemberData(nameof(Places))]
    public void It_stays_open_until_its_task_fails_wherever_it_is(string place)
    {
        var (pull, failures) = (ShowIn(place, Pull()), new List<string>());
        var isRefreshing = Model(pull, PullToRefresh.IsRefreshingProperty, false);
        pull.Failed += (_, failure) => failures.Add(failure.Message);
        DragIn(pull, (140, 30), (140, 180));
        Near(At(_list, (0, 0)), At(pull, (0, 56)), "corner");
        Assert.True(isRefreshing.Value);
        Assert.Single(_runs).SetException(new IOException("offline"));
        Settle();
        Rest();
        Near(At(_list, (0, 0)), At(pull, (0, 0)), "corner");
        Want((isRefreshing.Value, Joined(failures)), (false, "offline"));
    }

    [AvaloniaFact]
    public void A_mouse_a_wheel_a_key_and_a_screen_reader_each_refresh_once()
    {
        var pull = Show(Pull());
        _list.ContainerFromIndex(0)!.Focus();
        Action[] ways =
        [
            () => Drag(Mouse, (300, 100), (300, 300)),
            () => Mouse.Scroll((300, 300), (0, 150)),
            () => Press(PhysicalKey.F5, PhysicalKey.F5),
            Peer<IInvokeProvider>(pull).Invoke,
        ];
        foreach (var way in ways)
        {
            way();
            Rest();
            Assert.Single(_runs).SetResult();
            _runs.Clear();
            Settle();
            Rest();
        }
    }

    [AvaloniaFact]
    public void A_scrolled_list_is_not_pulled_by_a_mouse_or_by_the_wheel_that_takes_it_to_its_top()
    {
        Show(Pull());
        _list.Scroll!.Offset = new(0, 300);
        Drag(Mouse, (300, 100), (300, 300));
        for (var notch = 0; notch < 12; notch++)
        {
            Mouse.Scroll((300, 300), (0, 50));
        }

        Rest();
        Want((_runs.Count, _list.Scroll.Offset.Y), (0, 0));
    }

    [AvaloniaFact]
    public void The_list_goes_on_scrolling_under_a_finger_as_a_refresh_ends()
    {
        var pull = Show(Pull());
        var isRefreshing = Model(pull, PullToRefresh.IsRefreshingProperty, true);
        Rest();
        var finger = Finger.Down((300, 500)).MoveTo((300, 400), Ms(100));
        isRefreshing.Value = false;
        Rest();
        finger.MoveTo((300, 300), Ms(100));
        Want((_runs.Count, pull.Interaction.Distance.Value), (0, 0));
        Near(_list.Scroll!.Offset.Y, 200, "offset");
    }

    private PullToRefresh Pull() => new()
    {
        Child = _list,
        Refresh = () =>
        {
            _runs.Add(new());
            return _runs[^1].Task;
        },
    };
}
