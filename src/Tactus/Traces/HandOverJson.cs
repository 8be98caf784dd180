using System.Text.Json;

namespace Tactus.Traces;

/// <summary>Hand-overs, to and from a trace. They are recorded, since a replay has no movers that could work them out.</summary>
internal static class HandOverJson
{
    public static void Write(Utf8JsonWriter json, List<(string RecognizerId, HandOver HandOver)> handOvers)
    {
        json.WriteStartArray("handOvers");
        foreach (var (id, handOver) in handOvers)
        {
            json.WriteStartObject();
            json.WriteMilliseconds("t", handOver.Time);
            json.WriteString("recognizer", id);
            json.WriteString("from", handOver.From);
            json.WriteString("to", handOver.To);
            json.WriteChoices("direction", handOver.Direction, Directions.None);
            json.WriteChoice("reason", handOver.Reason);
            json.WriteEndObject();
        }

        json.WriteEndArray();
    }

    /// <summary>Leaves out those of a gesture that began before the recording did, and so is not in the scene.</summary>
    public static IEnumerable<HandOver> Read(JsonField list, Scene scene) =>
        from json in list.Items()
        let recognizer = scene.Recognizers.GetValueOrDefault(json.Required("recognizer").Text())
        where recognizer is not null
        select new HandOver
        {
            Recognizer = recognizer,
            Time = json.Required("t").Milliseconds(),
            From = json.Required("from").Text(),
            To = json.Required("to").Text(),
            Direction = json["direction"]?.Choices<Directions>() ?? Directions.None,
            Reason = json.Required("reason").Choice<HandOverReason>(),
        };
}
