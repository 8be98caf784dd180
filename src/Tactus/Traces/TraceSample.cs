using System.Text.Json;

namespace Tactus.Traces;

/// <summary>One line of a trace after its header.</summary>
/// <param name="Sample">What the pointer did.</param>
public readonly record struct TraceSample(PointerSample Sample)
{
    /// <summary>The id of the element under the sample, empty for no element, or null to leave it to a hit test.</summary>
    public string? Target { get; init; }

    /// <summary>Whether the host had ended the frame before this sample, although it has the same time.</summary>
    public bool StartsFrame { get; init; }

    /// <summary>The line as it was read, if it has a target, for errors, or carries more than its sample.</summary>
    internal JsonField? Line { get; init; }

    internal static TraceSample Read(JsonField json)
    {
        var sample = new PointerSample(
            json.Required("t").Milliseconds(),
            json.Required("phase").Choice<PointerPhase>(),
            json.Required("id").Integer(),
            (json.Required("x").Number(), json.Required("y").Number()))
        {
            Kind = json["kind"]?.Choice<PointerKind>() ?? PointerKind.Touch,
            Button = json["button"]?.Choice<PointerButton>() ?? PointerButton.Primary,
            Modifiers = json["modifiers"]?.Choices<ModifierKeys>() ?? ModifierKeys.None,
            Pressure = json["pressure"]?.Number(),
            Tilt = ReadPair(json, "tiltX", "tiltY"),
            IsEraser = json["eraser"]?.Flag() ?? false,
            ContactSize = ReadPair(json, "width", "height"),
        };
        sample = sample.Phase switch
        {
            PointerPhase.Cancel => sample with { CancelReason = json["cancelReason"]?.Choice<CancelReason>() ?? default },
            PointerPhase.Scroll => sample with { Scroll = (json["dx"]?.Number() ?? 0, json["dy"]?.Number() ?? 0) },
            PointerPhase.Magnify => sample with { Scale = json.Required("scale").Number() },
            PointerPhase.Rotate => sample with { Degrees = json.Required("degrees").Number() },
            _ => sample,
        };
        return sample.FindFault() is { } fault ? throw json.Error(fault) : new TraceSample(sample)
        {
            Target = sample.NeedsTarget ? json["target"]?.Text() : null,
            StartsFrame = json["startsFrame"]?.Flag() ?? false,
            Line = (json["target"] ?? json["elements"] ?? json["settings"] ?? json["handOvers"]) is null ? null : json,
        };
    }

    internal void WriteFields(Utf8JsonWriter json)
    {
        json.WriteMilliseconds("t", Sample.Time);
        json.WriteChoice("phase", Sample.Phase);
        json.WriteNumber("id", Sample.Id);
        json.WriteNumber("x", Sample.Position.X);
        json.WriteNumber("y", Sample.Position.Y);
        json.WriteChoice("kind", Sample.Kind, PointerKind.Touch);
        json.WriteChoice("button", Sample.Button, PointerButton.Primary);
        json.WriteChoices("modifiers", Sample.Modifiers, ModifierKeys.None);
        json.WriteFlag("startsFrame", StartsFrame);
        if (Sample.Pressure is { } pressure)
        {
            json.WriteNumber("pressure", pressure);
        }

        json.WriteGrip(Sample.Grip);
        switch (Sample.Phase)
        {
            case PointerPhase.Cancel:
                json.WriteChoice("cancelReason", Sample.CancelReason, CancelReason.PointerCancelled);
                break;
            case PointerPhase.Scroll:
                json.WriteNumber("dx", Sample.Scroll.X);
                json.WriteNumber("dy", Sample.Scroll.Y);
                break;
            case PointerPhase.Magnify:
                json.WriteNumber("scale", Sample.Scale);
                break;
            case PointerPhase.Rotate:
                json.WriteNumber("degrees", Sample.Degrees);
                break;
        }

        if (Target is not null)
        {
            json.WriteString("target", Target);
        }

        foreach (var name in (ReadOnlySpan<string>)["elements", "settings", "handOvers"])
        {
            if (Line?[name] is { } change)
            {
                json.WritePropertyName(name);
                change.Value.WriteTo(json);
            }
        }
    }

    private static Vec2? ReadPair(JsonField json, string x, string y) =>
        (json[x] ?? json[y]) is null ? null : new Vec2(json[x]?.Number() ?? 0, json[y]?.Number() ?? 0);
}
