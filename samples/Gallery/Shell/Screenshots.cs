using Avalonia;
using Avalonia.Controls;
using Avalonia.Headless;
using Avalonia.Styling;
using Tactus.Avalonia;
using Tactus.Testing;

namespace Gallery.Shell;

/// <summary>Renders each page in the middle of its gesture, in light and dark, with no display.</summary>
internal static class Screenshots
{
    public static int SaveAll(DirectoryInfo folder, double scale)
    {
        StartHeadless(folder);
        foreach (var (theme, suffix) in new[] { (ThemeVariant.Light, string.Empty), (ThemeVariant.Dark, "-dark") })
        {
            Application.Current!.RequestedThemeVariant = theme;
            foreach (var page in Page.All)
            {
                Save(page, withInspector: false, scale, Path.Combine(folder.FullName, $"{page.Id}{suffix}.png"));
            }

            Save(Page.All[1], withInspector: true, scale, Path.Combine(folder.FullName, $"inspector{suffix}.png"));
            var mail = Page.All.Single(page => page.Id == "mail");
            foreach (var pose in new[] { "sheet", "pull" })
            {
                Save(mail, withInspector: false, scale, Path.Combine(folder.FullName, $"{pose}{suffix}.png"), pose);
            }
        }

        return 0;
    }

    public static void StartHeadless(DirectoryInfo folder)
    {
        folder.Create();
        App.Configure().UseSkia().UseHarfBuzz().UseHeadless(new AvaloniaHeadlessPlatformOptions { UseHeadlessDrawing = false })
            .SetupWithoutStarting();
    }

    public static void Capture(Window window, string path)
    {
        using var frame = window.CaptureRenderedFrame()!;
        frame.Save(path, Avalonia.Media.Imaging.PngBitmapEncoderOptions.Default);
    }

    private static void Save(Page page, bool withInspector, double scale, string path, string? pose = null)
    {
        var window = new MainWindow();
        var host = GestureHost.For(window);
        var hand = new Hand(host.Engine);
        host.Clock = hand.Clock;
        window.FindControl<ToggleSwitch>("InspectorSwitch")!.IsChecked = withInspector;
        window.Show();
        window.SetRenderScaling(scale);
        new Poses(window, window.Open(page), hand).Strike(pose ?? page.Id);
        Capture(window, path);
        window.Close();
        Console.WriteLine(path);
    }
}
