// Tries, with no display, each thing that Tactus learns by reflection. Publish this app with PublishAot, as a phone's app is built.
using AheadOfTime;
using Avalonia;
using Avalonia.Collections;
using Avalonia.Controls;
using Avalonia.Headless;
using Avalonia.Themes.Simple;
using CommunityToolkit.Mvvm.Input;
using Tactus;
using Tactus.Avalonia;
using Tactus.Testing;

AppBuilder.Configure<Application>().UseHeadless(new()).SetupWithoutStarting().Instance!.Styles.Add(new SimpleTheme());
var (window, clock, faults) = (new Window { Width = 400, Height = 400 }, new ManualClock(), 0);
window.Show();
GestureHost.For(window).Clock = clock;

foreach (var dial in new Dial[] { new OverridingDial(), new SubscribingDial() })
{
    var pager = Show(new Pager { Items = { dial, new Border() } });
    Drag((350, 200), (50, 200));
    Check($"{dial.GetType().Name} keeps its drag in a pager", dial.Moves >= 10 && pager.Page == 0);
}

var plain = Show(new Pager { Items = { new UserControl { Background = Avalonia.Media.Brushes.Gray }, new Border() } });
Drag((350, 200), (50, 200));
Check("A pager turns over a control that follows no pointer", plain.Page == 1);

var (letters, changes) = (new AvaloniaList<string>("a", "b", "c"), new List<string>());
letters.CollectionChanged += (_, e) => changes.Add($"{e.Action}");
Show(new ListBox { ItemsSource = letters }).Sortable();
Drag((200, 8), (200, 200));
Check("An AvaloniaList is reordered by one move", changes is ["Move"]);

var load = new TaskCompletionSource();
var pull = Show(new PullToRefresh { Command = new AsyncRelayCommand(() => load.Task), Child = new Border() });
Drag((200, 20), (200, 380));
var wasRefreshing = pull.IsRefreshing;
load.SetResult();
Rest();
Check("A refresh lasts as long as its command", wasRefreshing && !pull.IsRefreshing);
return faults;

T Show<T>(T content)
    where T : Control
{
    window.Content = content;
    Rest();
    return content;
}

void Drag(Vec2 from, Vec2 to)
{
    window.MouseDown(from.ToPoint(), Avalonia.Input.MouseButton.Left);
    for (var step = 1; step <= 10; step++)
    {
        clock.Advance(TimeSpan.FromMilliseconds(16));
        window.MouseMove((from + ((to - from) * step / 10)).ToPoint(), Avalonia.Input.RawInputModifiers.LeftMouseButton);
    }

    window.MouseUp(to.ToPoint(), Avalonia.Input.MouseButton.Left);
    Rest();
}

// Any input makes the headless window lay out and render.
void Rest()
{
    window.MouseMove(default);
    clock.Advance(TimeSpan.FromSeconds(3));
    window.MouseMove(default);
}

void Check(string claim, bool holds)
{
    Console.WriteLine($"{(holds ? "ok" : "FAILED")}: {claim}");
    faults += holds ? 0 : 1;
}
