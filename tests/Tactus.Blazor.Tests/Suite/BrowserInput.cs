namespace Tactus.Blazor.Tests.Suite;

/// <summary>Plays samples and keys into Chromium as trusted input, so that the browser's own gestures compete.</summary>
internal sealed class BrowserInput(BoardPage browser)
{
    private readonly Dictionary<long, Vec2> _fingers = [];
    private PointerSample? _heldMouse;

    public bool IsPressing => _fingers.Count > 0 || _heldMouse is not null;

    public Task Send(IReadOnlyList<PointerSample> samples) => samples[0].Kind == PointerKind.Touch ? Touch(samples) : Mouse(samples[0]);

    public Task Press(InteractionKey key) => browser.Page.Keyboard.PressAsync(key switch
    {
        InteractionKey.Left or InteractionKey.Right or InteractionKey.Up or InteractionKey.Down => $"Arrow{key}",
        InteractionKey.Plus => "+",
        InteractionKey.Minus => "-",
        _ => $"{key}",
    });

    /// <summary>Ends whatever a scenario has left pressed.</summary>
    public async Task LetGo()
    {
        await (_fingers.Count > 0 ? Touch([new(default, PointerPhase.Cancel, 0, default)]) : Task.CompletedTask);
        await (_heldMouse is { } mouse ? Mouse(mouse with { Phase = PointerPhase.Cancel }) : Task.CompletedTask);
    }

    private static int BitsOf(ModifierKeys keys) =>
        (keys.HasFlag(ModifierKeys.Alt) ? 1 : 0) | (keys.HasFlag(ModifierKeys.Control) ? 2 : 0)
        | (keys.HasFlag(ModifierKeys.Meta) ? 4 : 0) | (keys.HasFlag(ModifierKeys.Shift) ? 8 : 0);

    private async Task Touch(IReadOnlyList<PointerSample> samples)
    {
        var (first, named) = (samples[0], samples.ToDictionary(sample => sample.Id, sample => sample.Position));
        named.ToList().ForEach(finger => _fingers[finger.Key] = finger.Value);

        // An end names the fingers that lift, a cancel names none, and the others name all that are down.
        var (type, points) = first.Phase switch
        {
            PointerPhase.Down => ("touchStart", _fingers),
            PointerPhase.Move => ("touchMove", _fingers),
            PointerPhase.Up => ("touchEnd", named),
            _ => ("touchCancel", []),
        };
        await browser.DevTools.SendAsync("Input.dispatchTouchEvent", new()
        {
            ["type"] = type,
            ["modifiers"] = BitsOf(first.Modifiers),
            ["touchPoints"] = points.Select(finger => new { id = finger.Key, x = finger.Value.X, y = finger.Value.Y }).ToList(),
        });
        if (first.Phase == PointerPhase.Cancel)
        {
            _fingers.Clear();
        }
        else if (first.Phase == PointerPhase.Up)
        {
            _fingers.Remove(first.Id);
        }
    }

    private async Task Mouse(PointerSample sample)
    {
        if (sample.Phase == PointerPhase.Cancel)
        {
            // A headless window never loses the focus by itself.
            await browser.Page.EvaluateAsync("dispatchEvent(new Event('blur'))");
        }

        _heldMouse = sample.Phase is PointerPhase.Down or PointerPhase.Move ? sample : null;
        await browser.DevTools.SendAsync("Input.dispatchMouseEvent", new()
        {
            ["type"] = sample.Phase switch
            {
                PointerPhase.Down => "mousePressed",
                PointerPhase.Move => "mouseMoved",
                PointerPhase.Scroll => "mouseWheel",
                _ => "mouseReleased",
            },
            ["x"] = sample.Position.X,
            ["y"] = sample.Position.Y,
            ["modifiers"] = BitsOf(sample.Modifiers),
            ["button"] = sample.Phase == PointerPhase.Scroll ? "none" : "left",
            ["buttons"] = _heldMouse is null ? 0 : 1,
            ["clickCount"] = sample.Phase is PointerPhase.Down or PointerPhase.Up ? 1 : 0,
            ["deltaX"] = -sample.Scroll.X,
            ["deltaY"] = -sample.Scroll.Y,
        });
    }
}
