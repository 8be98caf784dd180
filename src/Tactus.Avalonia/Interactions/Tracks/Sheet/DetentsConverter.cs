using System.ComponentModel;
using System.Globalization;

namespace Tactus.Avalonia;

/// <summary>Reads <see cref="Sheet.Detents"/> from markup.</summary>
public sealed class DetentsConverter : TypeConverter
{
    /// <inheritdoc/>
    public override bool CanConvertFrom(ITypeDescriptorContext? context, Type sourceType) => sourceType == typeof(string);

    /// <inheritdoc/>
    public override object ConvertFrom(ITypeDescriptorContext? context, CultureInfo? culture, object value) =>
        Detent.ParseList((string)value);
}
