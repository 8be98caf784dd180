using System.CommandLine;
using Avalonia;
using Avalonia.Controls;
using Gallery.Shell;
using Tactus.Avalonia;
using Tactus.Traces;
using Page = Gallery.Shell.Page;

namespace Gallery;

internal static class Program
{
    [STAThread]
    private static int Main(string[] args)
    {
        var record = new Option<FileInfo>("--record") { Description = "Write a trace of all input to this file.", HelpName = "FILE" };
        var screenshots = new Option<DirectoryInfo>("--screenshots")
        {
            Description = "Render every page to a PNG in this folder, with no display, and exit.",
            HelpName = "DIR",
        };
        var film = new Option<DirectoryInfo>("--film")
        {
            Description = "Render the frames of a short tour, 20 a second, to this folder, with no display, and exit.",
            HelpName = "DIR",
        };
        var scale = new Option<int>("--scale") { Description = "The display scale of the screenshots.", DefaultValueFactory = _ => 1 };
        scale.AcceptOnlyFromAmong("1", "2", "3");
        var page = new Option<string>("--page") { Description = "The page to open.", DefaultValueFactory = _ => Page.All[0].Id };
        page.AcceptOnlyFromAmong([.. Page.All.Select(each => each.Id)]);
        var log = new Option<bool>("--log") { Description = "Print each gesture as it begins and ends, and each drop." };
        var command = new RootCommand("The Tactus gallery.") { record, screenshots, film, scale, page, log };
        command.SetAction(parsed =>
        {
            try
            {
                return parsed.GetValue(screenshots) is { } folder ? Screenshots.SaveAll(folder, parsed.GetValue(scale))
                    : parsed.GetValue(film) is { } reel ? Film.Save(reel)
                    : Run(parsed.GetValue(page)!, parsed.GetValue(record), parsed.GetValue(log));
            }
            catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
            {
                return Refuse(exception.Message);
            }
        });
        return command.Parse(args).Invoke();
    }

    private static int Run(string pageId, FileInfo? traceFile, bool logs)
    {
        try
        {
            App.Configure().UsePlatformDetect().SetupWithoutStarting();
        }
        catch (Exception exception) when (exception is DllNotFoundException || exception.Message.Contains("XOpenDisplay"))
        {
            return Refuse(exception is DllNotFoundException && Environment.GetEnvironmentVariable("DISPLAY") is { Length: > 0 }
                ? exception.Message.Split('\n')[0]
                : "there is no display. To render the pages without one, use --screenshots DIR.");
        }

        var window = new MainWindow();
        using var file = traceFile?.Open(new FileStreamOptions { Mode = FileMode.Create, Access = FileAccess.Write, BufferSize = 0 });
        window.Open(Page.All.Single(page => page.Id == pageId));
        window.Show();
        using var log = logs ? GestureLines.Print(GestureHost.For(window), Console.Out) : null;
        using var recorder = file is null ? null : new TraceRecorder(GestureHost.For(window).Engine, file);
        Application.Current!.Run(window);
        return 0;
    }

    private static int Refuse(string cause)
    {
        Console.Error.WriteLine($"Gallery: {cause}");
        return 1;
    }
}
