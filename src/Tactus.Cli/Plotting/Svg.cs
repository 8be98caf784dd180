using System.Globalization;
using System.Xml;
using System.Xml.Linq;
using Tactus.Cli.Output;

namespace Tactus.Cli.Plotting;

/// <summary>SVG's shapes. All text goes through here, so that a name from a file is never anything but text.</summary>
internal static class Svg
{
    /// <summary>A generous width for a character of the small font, since no font can be measured here.</summary>
    public const double CharWidth = 6.1;

    public static readonly XNamespace Namespace = "http://www.w3.org/2000/svg";

    private static readonly string[] FingerColours =
        ["#2563EB", "#DB2777", "#0D9488", "#D97706", "#7C3AED", "#65A30D", "#DC2626", "#0891B2", "#92400E", "#475569"];

    public static string ColourOf(Stroke stroke) => FingerColours[(stroke.Number - 1) % FingerColours.Length];

    public static XElement Element(string name, string? style, params ReadOnlySpan<(string Name, object Value)> attributes)
    {
        var element = new XElement(Namespace + name, style is null ? null : new XAttribute("class", style));
        foreach (var (attribute, value) in attributes)
        {
            element.SetAttributeValue(attribute, value is double number ? Number(number) : value);
        }

        return element;
    }

    public static XElement Rect(string style, Box box) =>
        Element("rect", style, ("x", box.X), ("y", box.Y), ("width", box.Width), ("height", box.Height));

    public static XElement Circle(string style, Vec2 at, double radius) =>
        Element("circle", style, ("cx", at.X), ("cy", at.Y), ("r", radius));

    public static XElement Line(string style, params IEnumerable<Vec2> points) =>
        Element("polyline", style, ("points", string.Join(' ', points.Select(point => $"{Number(point.X)},{Number(point.Y)}"))));

    public static XElement Cross(Vec2 at) => Line("cross", at + (-3.5, -3.5), at + (3.5, 3.5), at, at + (3.5, -3.5), at + (-3.5, 3.5));

    public static XElement Text(string style, Vec2 at, string text, double room = double.PositiveInfinity)
    {
        var element = Element("text", style, ("x", at.X), ("y", at.Y));
        element.Value = Legal(Fits(text, room) ? text : text[..Math.Max(0, (int)(room / CharWidth) - 1)] + "…");
        return element;
    }

    public static bool Fits(string text, double room) => text.Length * CharWidth <= room;

    /// <summary>Adds what shows when the pointer rests on it.</summary>
    public static XElement Titled(this XElement element, string title)
    {
        element.Add(new XElement(Namespace + "title", Legal(title)));
        return element;
    }

    public static XElement With(this XElement element, string attribute, string value)
    {
        element.SetAttributeValue(attribute, value);
        return element;
    }

    public static string Number(double value) => (Math.Round(value, 1) + 0.0).ToString(CultureInfo.InvariantCulture);

    // Enumerating turns half a surrogate pair into the replacement character.
    private static string Legal(string text) => string.Concat(
        Terminal.Printable(text).EnumerateRunes()
            .Select(rune => !rune.IsBmp || XmlConvert.IsXmlChar((char)rune.Value) ? rune.ToString() : "?"));
}
