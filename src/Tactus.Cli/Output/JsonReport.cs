using System.Text.Json;
using Tactus.Traces;

namespace Tactus.Cli.Output;

/// <summary>One JSON object a line. Scripts depend on these names.</summary>
internal sealed class JsonReport(Stream output) : IReport
{
    private readonly JsonLines _lines = new(output);

    public void Add(in GestureEvent e)
    {
        var json = Start(e.Time, e.Recognizer, Words<GestureState>.Of(e.State));
        var measures = e.Recognizer.Measures;
        Write(json, "x", "y", e.Position);
        Write(json, "startX", "startY", e.StartPosition);
        Write(json, "dx", "dy", e.Translation);
        if (measures.HasFlag(Measures.Velocity))
        {
            Write(json, "vx", "vy", e.Velocity);
        }

        if (measures.HasFlag(Measures.Scale))
        {
            json.WriteNumber("scale", e.Scale < 0.001 ? e.Scale : Math.Round(e.Scale, 6));
        }

        if (measures.HasFlag(Measures.Rotation))
        {
            Write(json, "degrees", e.Degrees);
        }

        if ((measures & (Measures.Scale | Measures.Rotation)) != 0)
        {
            Write(json, "focusX", "focusY", e.Focus);
        }

        if (e.Recognizer is SwipeRecognizer)
        {
            json.WriteChoice("direction", e.Direction);
        }

        if (e.Shape is { } shape)
        {
            json.WriteString("shape", shape.Name);
            Write(json, "score", shape.Score);
        }

        json.WriteNumber("pointers", e.PointerCount);
        json.WriteGrip(e.Grip);
        if (e.Cancellation is { } cancellation)
        {
            json.WriteChoice("cancelReason", cancellation.Reason);
            if (cancellation.Winner is { } winner)
            {
                json.WriteString("by", winner.Name);
            }
        }

        _lines.EndLine();
    }

    public void Add(in GestureFailure failure)
    {
        var json = Start(failure.Time, failure.Recognizer, "failed");
        json.WriteChoice("reason", failure.Reason);
        if (failure.Winner is { } winner)
        {
            json.WriteString("by", winner.Name);
        }

        if (failure.Leader is { } leader)
        {
            json.WriteString("leader", leader.Name);
        }

        if (failure.Measurement is { } measurement)
        {
            Write(json, "measured", measurement.Value);
            Write(json, "limit", measurement.Limit);
            json.WriteString("unit", measurement.Unit);
        }

        json.WriteString("text", failure.ToString());
        _lines.EndLine();
    }

    public void Add(in GestureWait wait)
    {
        var json = Start(wait.Time, wait.Recognizer, "waited");
        json.WriteString("for", wait.WaitedFor.Name);
        json.WriteMilliseconds("durationMs", wait.Duration);
        json.WriteString("text", wait.ToString());
        _lines.EndLine();
    }

    public void Add(in HandOver handOver)
    {
        var json = Start(handOver.Time, handOver.Recognizer, "handedOver");
        json.WriteString("from", handOver.From);
        json.WriteString("to", handOver.To);
        json.WriteChoice("reason", handOver.Reason);
        json.WriteString("text", handOver.ToString());
        _lines.EndLine();
    }

    public void Add(in GestureAbsence absence, TimeSpan now)
    {
        var json = Start(now, absence.Recognizer, "absent");
        json.WriteChoice("reason", absence.Reason);
        json.WriteString("text", absence.ToString());
        _lines.EndLine();
    }

    public void Dispose() => _lines.Dispose();

    private static void Write(Utf8JsonWriter json, string x, string y, Vec2 vector)
    {
        Write(json, x, vector.X);
        Write(json, y, vector.Y);
    }

    // Adding zero turns a negative zero into a plain one.
    private static void Write(Utf8JsonWriter json, string name, double value) => json.WriteNumber(name, Math.Round(value, 3) + 0.0);

    private Utf8JsonWriter Start(TimeSpan time, Recognizer recognizer, string state)
    {
        var json = _lines.StartLine();
        json.WriteMilliseconds("t", time);
        json.WriteString("recognizer", recognizer.Name);
        json.WriteString("state", state);
        return json;
    }
}
