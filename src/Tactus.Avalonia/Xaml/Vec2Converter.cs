using System.ComponentModel;
using System.Globalization;

namespace Tactus.Avalonia;

/// <summary>Lets a <see cref="Vec2"/> bind both ways to a view model's <see cref="Point"/> or <see cref="Vector"/>.</summary>
internal sealed class Vec2Converter : TypeConverter
{
    /// <summary>A binding asks the type for its converter, and the core, which declares the type, knows nothing of Avalonia.</summary>
    public static void Register() => TypeDescriptor.AddAttributes(typeof(Vec2), new TypeConverterAttribute(typeof(Vec2Converter)));

    public override bool CanConvertFrom(ITypeDescriptorContext? context, Type sourceType) =>
        sourceType == typeof(Point) || sourceType == typeof(Vector);

    public override bool CanConvertTo(ITypeDescriptorContext? context, Type? destinationType) =>
        destinationType == typeof(Point) || destinationType == typeof(Vector) || base.CanConvertTo(context, destinationType);

    public override object? ConvertFrom(ITypeDescriptorContext? context, CultureInfo? culture, object value) => value switch
    {
        Point point => point.ToVec2(),
        Vector vector => new Vec2(vector.X, vector.Y),
        _ => base.ConvertFrom(context, culture, value),
    };

    public override object? ConvertTo(ITypeDescriptorContext? context, CultureInfo? culture, object? value, Type destinationType) =>
        value switch
        {
            Vec2 own when destinationType == typeof(Point) => own.ToPoint(),
            Vec2 own when destinationType == typeof(Vector) => new Vector(own.X, own.Y),
            _ => base.ConvertTo(context, culture, value, destinationType),
        };
}
