using Avalonia.Automation;
using Avalonia.Threading;
using Avalonia.VisualTree;
using Tactus.Scenarios;

namespace Tactus.Avalonia.Tests.Suite;

/// <summary>Runs a scenario in a headless window, with the platform's own input and a manual clock.</summary>
internal sealed class AvaloniaDriver : IDriver
{
    private readonly Window _window = new() { Width = PageSpec.Size.X, Height = PageSpec.Size.Y };
    private readonly ManualClock _clock = new();
    private readonly HeadlessInput _input;

    public AvaloniaDriver()
    {
        _window.Show();
        _input = new HeadlessInput(_window);
        GestureHost.For(_window).Clock = _clock;
    }

    private IEnumerable<Control> Shown => _window.GetVisualDescendants().OfType<Control>().Where(control => control.IsEffectivelyVisible);

    public Task Show(PageSpec page) => Do(() => _window.Content = Views.Build(page));

    public Task Change(Action change) => Do(change);

    public Task Send(IReadOnlyList<PointerSample> samples) => Do(() => samples.ToList().ForEach(_input.Send));

    public Task Press(InteractionKey key) => Do(() =>
    {
        _window.KeyPressQwerty(PhysicalKeyOf(key), RawInputModifiers.None);
        _window.KeyReleaseQwerty(PhysicalKeyOf(key), RawInputModifiers.None);
    });

    public Task Focus(string name) => Do(() => Assert.True(FocusableAround(Find(name))?.Focus(), $"\"{name}\" takes no focus."));

    public Task Scroll(string name, double top) =>
        Do(() => Find(name).FindDescendantOfType<ScrollViewer>(includeSelf: true)!.Offset = new(0, top));

    public Task Wait(TimeSpan time) => Do(() => _clock.Advance(time));

    public Task<IReadOnlyList<Sight>> Look() => Task.FromResult<IReadOnlyList<Sight>>(
    [
        .. from control in Shown
           let name = NameOf(control)
           where name is not null
           select new Sight(
               name,
               new Rect(control.Bounds.Size).TransformToAABB(control.TransformToVisual(_window)!.Value).ToBox(),
               [.. control.Classes.Where(each => each.StartsWith(':')).Select(each => each[1..])],
               FocusableAround(control)?.IsFocused == true,
               control.FindAncestorOfType<ListBoxItem>()?.IsSelected == true),
    ]);

    public ValueTask DisposeAsync() => new(Do(_window.Close));

    private static Task Do(Action action)
    {
        action();
        Dispatcher.UIThread.RunJobs();
        return Task.CompletedTask;
    }

    private static string? NameOf(Control control) => control switch
    {
        MarqueeBox => Sight.MarqueeBox,
        { Name: "DragGhost" } => Sight.Ghost,
        { Name: "PART_Handle", TemplatedParent: SlideToAction } => Sight.SlideHandle,
        _ => AutomationProperties.GetAutomationId(control),
    };

    private static Control? FocusableAround(Control control) =>
        control.GetSelfAndVisualAncestors().OfType<Control>().FirstOrDefault(each => each.Focusable);

    private static PhysicalKey PhysicalKeyOf(InteractionKey key) => key switch
    {
        InteractionKey.Left or InteractionKey.Right or InteractionKey.Up or InteractionKey.Down => Enum.Parse<PhysicalKey>($"Arrow{key}"),
        InteractionKey.Plus => PhysicalKey.NumPadAdd,
        InteractionKey.Minus => PhysicalKey.NumPadSubtract,
        _ => Enum.Parse<PhysicalKey>($"{key}"),
    };

    private Control Find(string name) => Shown.Single(control => NameOf(control) == name);
}
