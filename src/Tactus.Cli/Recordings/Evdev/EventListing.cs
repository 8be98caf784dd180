namespace Tactus.Cli.Recordings;

/// <summary>Reads the list of a device's events that evtest prints, and that evemu and libinput copy into their comments.</summary>
internal sealed class EventListing
{
    private int _type;
    private EventCode _code = EventCode.Other;

    public void Read(string line, DeviceAxes axes)
    {
        switch (Fields.Split(line))
        {
            case ["Event", "type", var number, ..]: _type = Fields.Decimal(number); break;
            case ["Event", "code", var number, ..]: _code = Fields.Code(_type, Fields.Decimal(number)); break;
            case ["Value", var number]: axes[_code] = axes[_code] with { Value = Fields.Decimal(number) }; break;
            case ["Min", var number]: axes[_code] = axes[_code] with { Min = Fields.Decimal(number) }; break;
            case ["Max", var number]: axes[_code] = axes[_code] with { Max = Fields.Decimal(number) }; break;
            case ["Resolution", var number]: axes[_code] = axes[_code] with { UnitsPerMm = Fields.Decimal(number) }; break;
            default: return;
        }

        axes.HasTouchButton |= _code == EventCode.Touch;
    }

    /// <summary>Takes what only the comments have. Anything may stand in one, so none is refused.</summary>
    public void ReadComment(string comment, DeviceAxes axes)
    {
        if (Fields.Split(comment) is ["#", "Event", "type" or "code", _, ..] or ["#", "Value", _])
        {
            try
            {
                Read(comment[1..], axes);
            }
            catch (FormatException)
            {
                _code = EventCode.Other;
            }
        }
    }
}
