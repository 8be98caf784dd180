using System.Text.Json;

namespace Tactus.Traces;

/// <summary>The counterparts of <see cref="JsonField"/>'s readers.</summary>
internal static class JsonWriting
{
    public static void WriteMilliseconds(this Utf8JsonWriter json, string name, TimeSpan time) =>
        json.WriteNumber(name, (decimal)time.Ticks / TimeSpan.TicksPerMillisecond);

    public static void WriteChoice<T>(this Utf8JsonWriter json, string name, T value, T? usual = null)
        where T : struct, Enum
    {
        if (!Nullable.Equals(value, usual))
        {
            json.WriteString(name, Words<T>.Of(value));
        }
    }

    public static void WriteChoices<T>(this Utf8JsonWriter json, string name, T flags, T usual)
        where T : struct, Enum
    {
        if (!EqualityComparer<T>.Default.Equals(flags, usual))
        {
            json.WriteList(name, Words<T>.OfFlags(flags));
        }
    }

    public static void WriteCount(this Utf8JsonWriter json, string name, int value, int usual = 1)
    {
        if (value != usual)
        {
            json.WriteNumber(name, value);
        }
    }

    public static void WriteFlag(this Utf8JsonWriter json, string name, bool value, bool usual = false)
    {
        if (value != usual)
        {
            json.WriteBoolean(name, value);
        }
    }

    public static void WriteList(this Utf8JsonWriter json, string name, IEnumerable<string> items)
    {
        json.WriteStartArray(name);
        foreach (var item in items)
        {
            json.WriteStringValue(item);
        }

        json.WriteEndArray();
    }

    public static void WriteGrip(this Utf8JsonWriter json, in Grip grip)
    {
        if (grip.Tilt is { } tilt)
        {
            json.WriteNumber("tiltX", tilt.X);
            json.WriteNumber("tiltY", tilt.Y);
        }

        json.WriteFlag("eraser", grip.IsEraser);
        if (grip.Size is { } size)
        {
            json.WriteNumber("width", size.X);
            json.WriteNumber("height", size.Y);
        }
    }

    public static void WriteIfSet(this Utf8JsonWriter json, string name, double? value)
    {
        if (value is { } number)
        {
            json.WriteNumber(name, number);
        }
    }
}
