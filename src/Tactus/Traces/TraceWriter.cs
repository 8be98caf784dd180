using System.Text.Json;

namespace Tactus.Traces;

/// <summary>Writes a version 1 trace as a stream. To write what a live engine takes in, use <see cref="TraceRecorder"/>.</summary>
public sealed class TraceWriter : IDisposable
{
    private readonly JsonLines _lines;
    private readonly SceneDescriber? _scene;
    private readonly List<(string, HandOver)> _handOvers = [];
    private GestureSettings _settings = new();

    /// <summary>Writes the header.</summary>
    /// <param name="stream">Takes the trace, in UTF-8. It is left open.</param>
    /// <param name="root">The tree to write as the scene, or null for the default scene.</param>
    /// <param name="settings">The thresholds, or null for the defaults.</param>
    public TraceWriter(Stream stream, GestureElement? root = null, GestureSettings? settings = null)
    {
        ArgumentNullException.ThrowIfNull(stream);
        _lines = new JsonLines(stream);
        _scene = root is null ? null : new SceneDescriber(root);
        var json = _lines.StartLine();
        json.WriteNumber("tactus", TraceReader.Version);
        _scene?.WriteScene(json);
        WriteIfChanged(json, settings ?? _settings);
        _lines.EndLine();
    }

    /// <summary>Writes one sample.</summary>
    /// <exception cref="ArgumentException">An engine would refuse the sample. Nothing is written.</exception>
    public void Write(TraceSample sample)
    {
        sample.Sample.ThrowIfFaulty(nameof(sample));
        sample.WriteFields(_lines.StartLine());
        _lines.EndLine();
    }

    /// <summary>Flushes the stream.</summary>
    public void Flush() => _lines.Flush();

    /// <summary>Flushes the stream, and leaves it open.</summary>
    public void Dispose() => _lines.Dispose();

    /// <summary>Keeps a hand-over for the next sample's line.</summary>
    internal void Note(HandOver handOver)
    {
        if (handOver.Recognizer.Element is not null)
        {
            _handOvers.Add((_scene!.IdOf(handOver.Recognizer), handOver));
        }
    }

    /// <summary>Writes a sample from the live tree, with whatever has changed that bears on it.</summary>
    internal void Write(in AcceptedSample accepted, GestureEngine engine)
    {
        var json = _lines.StartLine();
        new TraceSample(accepted.Sample) { StartsFrame = accepted.StartsFrame }.WriteFields(json);
        if (accepted.Sample.NeedsTarget)
        {
            var target = accepted.Target?.IsWithin(engine.Root) == true ? accepted.Target : null;
            json.WriteString("target", target is null ? string.Empty : _scene!.IdOf(target));
            WriteIfChanged(json, engine.Settings);
            if (target is not null)
            {
                _scene!.WriteChanges(json, target);
            }
        }

        if (_handOvers.Count > 0)
        {
            HandOverJson.Write(json, _handOvers);
            _handOvers.Clear();
        }

        _lines.EndLine();
    }

    private void WriteIfChanged(Utf8JsonWriter json, GestureSettings settings)
    {
        if (settings != _settings)
        {
            SettingsJson.Write(json, _settings = settings);
        }
    }
}
