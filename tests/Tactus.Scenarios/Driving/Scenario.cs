namespace Tactus.Scenarios;

/// <summary>
/// The words that scenarios are written in. A step acts as the user or the app would, lets all come to rest unless the step says
/// otherwise, and looks at the window. The assertions after a step read that look.
/// </summary>
public abstract class Scenario
{
    private const double TolerancePx = 1;

    // A pause is longer than the engine looks back for a velocity, and shorter than a hold.
    private const int PauseMs = 200;
    private const int HoldMs = 600;
    private const int RestMs = 4000;

    private readonly PageSpec _page = new();
    private IReadOnlyList<Sight> _sights = [];

    internal IDriver Driver { get; set; } = null!;

    /// <summary>What the user points with. The default is a finger.</summary>
    protected Device Device { get => Pointers.Device; set => Pointers.Device = value; }

    /// <summary>The keys that the user holds while pointing.</summary>
    protected ModifierKeys Modifiers { get => Pointers.Modifiers; set => Pointers.Modifiers = value; }

    /// <summary>The names of all that is shown.</summary>
    protected IEnumerable<string> Shown => _sights.Select(sight => sight.Name);

    /// <summary>The items that show as selected, in alphabetical order and joined.</summary>
    protected string Selection => string.Concat(_sights.Where(sight => sight.IsSelected).Select(sight => sight.Name).Order());

    private Pointers Pointers => field ??= new(Driver);

    /// <summary>Asserts that two points are within a pixel of each other.</summary>
    protected static void Near(Vec2 expected, Vec2 actual) =>
        Assert.True((expected - actual).Length <= TolerancePx, $"{actual} is not {expected}.");

    /// <summary>Shows the page, whose later specs lie over its earlier ones, and returns the first spec.</summary>
    protected async Task<T> Show<T>(T first, params Spec[] others)
        where T : Spec
    {
        _page.Hold([first, .. others]);
        await Step(Driver.Show(_page));
        return first;
    }

    /// <summary>Changes options or data, as the app's code would.</summary>
    protected Task Change(Action change) => Step(Driver.Change(() =>
    {
        change();
        _page.Notify();
    }));

    /// <summary>Takes a control off the page, and puts the control back.</summary>
    protected async Task DetachAndReturn(Spec spec)
    {
        await Change(() => spec.IsAttached = false);
        await Change(() => spec.IsAttached = true);
    }

    /// <summary>Presses, and lets no time pass.</summary>
    protected async Task Down(Vec2 at)
    {
        await Pointers.Down(at);
        await Look();
    }

    /// <summary>Presses as one does to pick something up: a finger holds still first, and a mouse does not.</summary>
    protected async Task Grab(Vec2 at)
    {
        await Down(at);
        await (Device == Device.Finger ? Wait(HoldMs) : Task.CompletedTask);
    }

    /// <summary>Moves the pointers that are down, each by its distance, and pauses so that a lift throws nothing.</summary>
    protected Task Move(params Vec2[] distances) => Step(Pointers.Move(distances));

    /// <summary>Lifts the pointer that has been down the longest.</summary>
    protected Task Up() => Step(Pointers.Up());

    protected async Task Drag(Vec2 from, Vec2 by)
    {
        await Down(from);
        await Move(by);
        await Up();
    }

    /// <summary>Grabs, moves and lets go.</summary>
    protected async Task Carry(Vec2 from, Vec2 by)
    {
        await Grab(from);
        await Move(by);
        await Up();
    }

    /// <summary>Moves for 80 ms, and lifts while still moving.</summary>
    protected async Task Fling(Vec2 from, Vec2 by, int thenMs = RestMs)
    {
        await Down(from);
        await Pointers.Move(by);
        await Pointers.Up();
        await Wait(thenMs);
    }

    protected async Task Tap(Vec2 at, int taps = 1, int thenMs = RestMs)
    {
        for (var tap = 1; tap <= taps; tap++)
        {
            await Pointers.Down(at);
            await Pointers.Up();
            await Wait(tap < taps ? 100 : thenMs);
        }
    }

    /// <summary>Spreads two fingers that land 100 px apart on either side of a point, and lifts both.</summary>
    protected async Task Pinch(Vec2 center, double scale)
    {
        await Down(center - (50, 0));
        await Down(center + (50, 0));
        await Move((-50 * (scale - 1), 0), (50 * (scale - 1), 0));
        await Pointers.Up();
        await Up();
    }

    /// <summary>Turns the wheel by the distance that content would move: a negative y scrolls down.</summary>
    protected Task Wheel(Vec2 at, Vec2 by) => Step(Pointers.TurnWheel(at, by));

    /// <summary>Scrolls as a trackpad does, by one step in each frame.</summary>
    protected async Task Wheel(Vec2 at, IEnumerable<Vec2> steps)
    {
        foreach (var step in steps)
        {
            await Pointers.TurnWheel(at, step);
            await Driver.Wait(TimeSpan.FromMilliseconds(16));
        }

        await Wait(RestMs);
    }

    /// <summary>Cuts the drag of a control short. Afterwards no pointer is down, and the control is on the page.</summary>
    protected async Task Interrupt(Interruption way, Spec spec)
    {
        if (way == Interruption.Cancel)
        {
            await Step(Pointers.Cancel());
            return;
        }

        await (way == Interruption.Escape ? Press(Key.Escape) : Change(() => spec.IsAttached = false));
        await Move((5, 5));
        await Up();
        await (spec.IsAttached ? Task.CompletedTask : Change(() => spec.IsAttached = true));
    }

    protected async Task Press(params Key[] keys)
    {
        foreach (var key in keys)
        {
            await Step(Driver.Press(key));
        }
    }

    /// <inheritdoc cref="IDriver.Focus"/>
    protected Task Focus(string name) => Step(Driver.Focus(name));

    /// <inheritdoc cref="IDriver.Scroll"/>
    protected Task Scroll(string name, double top) => Step(Driver.Scroll(name, top));

    protected async Task Wait(int milliseconds)
    {
        await Driver.Wait(TimeSpan.FromMilliseconds(milliseconds));
        await Look();
    }

    protected Box BoxOf(string name) => SightOf(name).Box;

    protected Vec2 CenterOf(string name) => BoxOf(name).Center;

    /// <summary>Asserts where the left or the top edge of a thing is, to within a pixel.</summary>
    protected void Lies(string name, double? x = null, double? y = null)
    {
        var actual = BoxOf(name).TopLeft;
        var expected = new Vec2(x ?? actual.X, y ?? actual.Y);
        Assert.True((expected - actual).Length <= TolerancePx, $"\"{name}\" lies at {actual}, and not at {expected}.");
    }

    /// <summary>Asserts where a thing is and how large, to within a pixel.</summary>
    protected void Fills(string name, Box expected)
    {
        Lies(name, expected.X, expected.Y);
        Assert.True((expected.Size - BoxOf(name).Size).Length <= TolerancePx, $"\"{name}\" fills {BoxOf(name)}, and not {expected}.");
    }

    /// <summary>Asserts which of <see cref="Sight.KnownMarks"/> a thing has, in their order. No arguments mean none.</summary>
    protected void IsMarked(string name, params string[] marks) => Assert.Equal(marks, Sight.KnownMarks.Intersect(SightOf(name).Marks));

    protected void IsGone(string name) => Assert.DoesNotContain(name, Shown);

    protected void HasFocus(string name) =>
        Assert.Contains(name, _sights.Where(sight => sight.IsFocused).Select(sight => sight.Name).ToList());

    /// <summary>Asserts all that the app has been told since the last call. No arguments mean that nothing was told.</summary>
    protected void Told(params string[] news)
    {
        Assert.Equal(news, _page.News);
        _page.News.Clear();
    }

    private Sight SightOf(string name)
    {
        var found = _sights.Where(sight => sight.Name == name).ToList();
        Assert.True(found.Count == 1, $"\"{name}\" is shown {found.Count} times among: {string.Join(", ", Shown)}.");
        return found[0];
    }

    private async Task Look() => _sights = await Driver.Look();

    private async Task Step(Task action)
    {
        await action;
        await Look();
        await Wait(Pointers.AreDown ? PauseMs : RestMs);
    }
}
