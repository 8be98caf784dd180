using Avalonia;
using Avalonia.Controls;
using Avalonia.Media;
using Avalonia.Themes.Fluent;
using Tactus;
using Tactus.Avalonia;

AppBuilder.Configure<Application>().UsePlatformDetect().Start(Main, args);

static void Main(Application app, string[] args)
{
    app.Styles.Add(new FluentTheme());

    var card = new Border { Width = 200, Height = 120, Background = Brushes.SlateBlue };
    var board = new Panel { Children = { card } };
    var window = new Window { Title = "Hello", Width = 640, Height = 480, Content = board };

    var doubleTap = card.Gestures().Tap(taps: 2, name: "doubleTap");
    var tap = card.Gestures().Tap(name: "tap").WaitsFor(doubleTap);
    tap.Recognized.Subscribe(_ => window.Title = "Tapped");
    doubleTap.Recognized.Subscribe(_ => window.Title = "Double tapped");
    card.Draggable(bounds: board, inertia: true);
    Touch.SetShowInspector(window, true);

    app.Run(window);
}
