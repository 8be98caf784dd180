using System.Text;
using static System.FormattableString;

namespace Tactus.Cli.Output;

/// <summary>A table for people, with a row for each start and ending, and explanations between the rows.</summary>
internal sealed class TableReport(Stream output, bool useColour) : IReport
{
    private bool _hasHeading;
    private (TimeSpan Time, string Sentence)? _lastExplained;
    private bool _hasGestures;

    public void Add(in GestureEvent e)
    {
        _hasGestures = true;
        if (e.State != GestureState.Changed)
        {
            Row(e.Time, $"{e.Recognizer,-13} {Words<GestureState>.Of(e.State),-11} {string.Join(", ", Details(e))}",
                e.State == GestureState.Cancelled ? Colour.Red : Colour.Green);
        }
    }

    public void Add(in GestureFailure failure) => Explain(failure.Time, failure.ToString(), Colour.Red);

    public void Add(in GestureWait wait) => Explain(wait.Time, wait.ToString(), Colour.Yellow);

    public void Add(in HandOver handOver) => Explain(handOver.Time, handOver.ToString(), Colour.Yellow);

    public void Add(in GestureAbsence absence, TimeSpan now) => Explain(now, absence.ToString(), Colour.Dim);

    public void Finish()
    {
        if (!_hasGestures)
        {
            WriteLine(_lastExplained is not null
                ? "No gestures." : "No gestures. --explain lists the attempts that failed, if any did.");
        }
    }

    public void Dispose() => output.Flush();

    private static IEnumerable<string> Details(GestureEvent e)
    {
        var measures = e.Recognizer.Measures;
        if (e.Shape is { } shape)
        {
            yield return Invariant($"{shape.Name}, score {shape.Score:0.00}");
        }

        yield return $"at {Pair(e.Position)}";
        if (e.Recognizer is SwipeRecognizer)
        {
            yield return Words<Directions>.Of(e.Direction);
        }

        if (measures.HasFlag(Measures.Velocity) && e.Translation.Length >= 1)
        {
            yield return $"moved {Pair(e.Translation)}";
        }

        if (e.Velocity.Length >= 1)
        {
            yield return $"{Pair(e.Velocity)} px/s";
        }

        if (measures.HasFlag(Measures.Scale))
        {
            yield return Invariant($"scale {e.Scale:0.00}");
        }

        if (measures.HasFlag(Measures.Rotation))
        {
            yield return $"turned {Whole(e.Degrees)} degrees";
        }

        if (e.PointerCount > 1)
        {
            yield return $"{e.PointerCount} pointers";
        }

        if (e.Cancellation is { } cancellation)
        {
            yield return $"as {cancellation}";
        }
    }

    private static string Pair(Vec2 vector) => $"({Whole(vector.X)}, {Whole(vector.Y)})";

    private static string Whole(double value) => Invariant($"{Math.Round(value) + 0.0:0}");

    private void WriteLine(string line) => output.Write(Encoding.UTF8.GetBytes(line + Environment.NewLine));

    private void Explain(TimeSpan time, string sentence, Colour colour)
    {
        // Both taps of a double tap fail the single that waited, and once says it.
        if (_lastExplained != (time, sentence))
        {
            _lastExplained = (time, sentence);
            Row(time, $"  - {sentence}", colour);
        }
    }

    private void Row(TimeSpan time, string text, Colour colour)
    {
        if (!_hasHeading)
        {
            _hasHeading = true;
            WriteLine($"{"ms",8}  {"gesture",-13} {"state",-11} details");
        }

        WriteLine(Invariant($"{time.TotalMilliseconds,8:0}  {Terminal.Paint(Terminal.Printable(text), useColour ? colour : null)}"));
    }
}
