using Tactus.Avalonia.Tests;

[assembly: AvaloniaTestApplication(typeof(TestApp))]
[assembly: AvaloniaTestIsolation(AvaloniaTestIsolationLevel.PerAssembly)]
[assembly: CollectionBehavior(DisableTestParallelization = true)]

namespace Tactus.Avalonia.Tests;

public static class TestApp
{
    public static AppBuilder BuildAvaloniaApp() =>
        Gallery.App.Configure().UseHeadless(new AvaloniaHeadlessPlatformOptions { OverlayPopups = false });
}
