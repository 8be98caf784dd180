using Avalonia.Controls.Primitives;
using Avalonia.Layout;
using Avalonia.Platform.Storage;
using Avalonia.Styling;
using Avalonia.Threading;
using Tactus.Signals;
using Tactus.Traces;

namespace Tactus.Avalonia;

/// <summary>The overlay behind <see cref="Touch.ShowInspectorProperty"/>. Only its button takes input.</summary>
internal sealed class Inspector : Panel
{
    private static readonly AttachedProperty<DisposeBag?> ShowingProperty =
        AvaloniaProperty.RegisterAttached<Inspector, TopLevel, DisposeBag?>("Showing");

    private readonly TopLevel _topLevel;
    private readonly RecentTrace _trace;
    private readonly FingerMarks _fingers;
    private readonly InspectorCard _card;
    private bool _isStale;

    private Inspector(GestureHost host, DisposeBag showing)
    {
        var monitor = new GestureMonitor(host.Engine).AddTo(showing);
        (_topLevel, _trace) = (host.TopLevel, new RecentTrace(host.Engine).AddTo(showing));
        _fingers = new FingerMarks(monitor, _topLevel);
        _card = new InspectorCard(monitor);
        var save = new Button
        {
            Content = "Save trace…",
            FontSize = 12,
            Margin = new Thickness(26, 22),
            HorizontalAlignment = HorizontalAlignment.Right,
            VerticalAlignment = VerticalAlignment.Bottom,
        };
        Children.AddRange([_card, new ThemeVariantScope { RequestedThemeVariant = ThemeVariant.Dark, Child = save }, _fingers]);
        save.Click += async (_, _) => await AskWhereAndSave();
        monitor.Changed.Subscribe(_ => RefreshSoon()).AddTo(showing);
    }

    public static void Show(TopLevel topLevel, bool show)
    {
        topLevel.GetValue(ShowingProperty)?.Dispose();
        topLevel.SetValue(ShowingProperty, null);
        var host = GestureHost.For(topLevel);
        host.SimulatesSecondFinger = show;
        if (!show)
        {
            return;
        }

        var showing = new DisposeBag();
        var inspector = new Inspector(host, showing);
        topLevel.SetValue(ShowingProperty, showing);

        // The overlay layer is part of the window's template, which may not have been applied yet.
        inspector.Place();
        topLevel.On(LoadedEvent).Subscribe(_ => inspector.Place()).AddTo(showing);
        topLevel.Changes(BoundsProperty).Subscribe(_ => inspector.Place()).AddTo(showing);
        showing.OnClear(() => (inspector.Parent as Panel)?.Children.Remove(inspector));
    }

    /// <summary>Writes the last interactions, and says how that went.</summary>
    public async Task Save(string name, Func<Task<Stream>> open)
    {
        try
        {
            using var copy = new MemoryStream();
            _trace.SaveTo(copy);
            await using (var file = await open())
            {
                await file.WriteAsync(copy.ToArray());
            }

            _card.Say($"Saved {name}");
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            _card.Say($"Not saved: {exception.Message}");
        }
    }

    private void Place()
    {
        if (Parent is null)
        {
            OverlayLayer.GetOverlayLayer(_topLevel)?.Children.Add(this);
        }

        (Width, Height, ZIndex) = (_topLevel.Bounds.Width, _topLevel.Bounds.Height, int.MaxValue);
    }

    private void RefreshSoon()
    {
        if (!_isStale)
        {
            _isStale = true;
            Dispatcher.Post(Refresh, DispatcherPriority.Render);
        }
    }

    private void Refresh()
    {
        _isStale = false;
        _card.Refresh();
        _fingers.InvalidateVisual();
    }

    private async Task AskWhereAndSave()
    {
        const string name = "gestures.jsonl";
        if (!_topLevel.StorageProvider.CanSave)
        {
            var path = Path.Combine(Path.GetTempPath(), $"{Path.GetRandomFileName()}.{name}");
            await Save(path, () => Task.FromResult<Stream>(File.Create(path)));
        }
        else if (await _topLevel.StorageProvider.SaveFilePickerAsync(new FilePickerSaveOptions { SuggestedFileName = name }) is { } file)
        {
            await Save(file.Name, file.OpenWriteAsync);
        }
    }
}
