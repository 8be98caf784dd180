namespace Tactus.Cli.Recordings;

/// <summary>
/// Tells what touches the glass from what hovers over it: by its distance, by having no pressure, or by the touch button. Devices
/// have any of these or none, and each counts only once a device has shown that it uses it.
/// </summary>
internal sealed class TouchSense(DeviceContext device, SlotTable slots)
{
    private readonly HashSet<EventCode> _tools = [];
    private readonly HashSet<Question> _asked = [];
    private bool? _isTouching;
    private bool _isClicking;
    private bool _hasPressure;

    // On a panel that has both, the button may be the pen's alone.
    private bool _isButtonForFingers;

    private enum Question
    {
        Pressure,
        FingerButton,
        PenButton,
        EarlierTouch,
    }

    public bool HasPenNear => _tools.Any(tool => tool != EventCode.FingerTool);

    public bool IsReleased => _isTouching == false;

    public void Take(EventCode code, int value)
    {
        switch (code)
        {
            case EventCode.Touch: _isTouching = value != 0; break;
            case EventCode.LeftButton: _isClicking = value != 0; break;
            case EventCode.ContactPressure: _hasPressure |= value > 0; break;
            case >= EventCode.PenTool and <= EventCode.FingerTool: _ = value != 0 ? _tools.Add(code) : _tools.Remove(code); break;
        }
    }

    /// <summary>Events were lost, so nothing counts as pressed until it is pressed again.</summary>
    public void Forget()
    {
        (_isTouching, _isClicking, _isButtonForFingers) = (_isTouching is null ? null : false, false, false);
        _asked.UnionWith([Question.EarlierTouch, Question.FingerButton]);
    }

    public bool IsPen(Slot slot) => slot.Tool is { } tool ? tool == ToolType.Pen : HasPenNear;

    /// <summary>Whether the contact of the single-touch axes is down.</summary>
    public bool IsDown(Slot single)
    {
        // The moves of a finger that was down already look like a pen's hover or a sensor's readings, until it is released.
        if (_isTouching is null && single.HasPosition && !_isClicking && _asked.Add(Question.EarlierTouch)
            && device.AheadOnAnyDevice().FirstOrDefault(IsOfTouch) is { Code: EventCode.Touch, Value: 0 } release
            && release.Device == device.Name)
        {
            _isTouching = true;
        }

        // Some resistive panels pose as a mouse with absolute axes, and have no touch button.
        return _isTouching ?? (_isClicking && (single.X.Value ?? single.Y.Value) is not null);

        static bool IsOfTouch(InputEvent e) =>
            e.Code is EventCode.Touch or EventCode.LeftButton or EventCode.ContactX or EventCode.TrackingId;
    }

    /// <summary>Whether a multi-touch contact is on the glass.</summary>
    public bool Touches(Slot slot, bool isSlotted)
    {
        // A distance that first changes to zero was above it.
        if (isSlotted)
        {
            slot.Distance ??= slots.NextValue(slot, EventCode.ContactDistance, waits: false) == 0 ? 1 : 0;
        }

        if (slot.Pressure == 0 && !_hasPressure && _asked.Add(Question.Pressure))
        {
            _hasPressure = device.Ahead(waits: false).Any(e => e is { Code: EventCode.ContactPressure, Value: > 0 });
        }

        var isPen = IsPen(slot);
        if (_isTouching is null && _asked.Add(isPen ? Question.PenButton : Question.FingerButton))
        {
            _isTouching = isPen ? WasPenDown(slot) : WasFingerDown();
            _isButtonForFingers |= !isPen && _isTouching is not null;
        }

        _isButtonForFingers |= !isPen && _isTouching == true && !HasPenNear && !slots.All.Any(each => each.TrackingId >= 0 && IsPen(each));

        // On some panels a light finger's pressure flickers to zero, and their touch button knows better.
        var isWeightless = _hasPressure && slot.Pressure == 0 && (isPen || !isSlotted || _isTouching != true);
        return !(slot.Distance > 0 || isWeightless || (IsReleased && (isPen || _isButtonForFingers)));
    }

    private static bool? WasDown(IEnumerable<InputEvent> events) =>
        events.Where(e => e.Code == EventCode.Touch).Select(e => (bool?)(e.Value == 0)).FirstOrDefault();

    private bool? WasPenDown(Slot pen) =>
        WasDown(device.Ahead(waits: pen.Pressure is null && !(pen.Distance > 0)))
        ?? (device.Axes.HasTouchButton && pen.TrackingId is not null && !(pen.Pressure > 0) ? false : null);

    private bool? WasFingerDown()
    {
        var mayHover = device.Axes.HasTouchButton || _tools.Contains(EventCode.FingerTool);
        return WasDown(device.Ahead(waits: false).TakeWhile(e => e switch
        {
            { Code: EventCode.TrackingId, Value: < 0 } or { Code: EventCode.ContactReport } => mayHover,
            { Code: EventCode.Dropped or (>= EventCode.PenTool and < EventCode.FingerTool) } => false,
            _ => e is not { Code: EventCode.ContactTool, Value: (int)ToolType.Pen },
        }));
    }
}
