using System.Reflection;

namespace Tactus.TestSupport;

/// <summary>Compares a host's gestures for markup with the recognizers that they stand for.</summary>
internal static class MarkupOptions
{
    /// <summary>Asserts that each gesture has every option of its recognizer, and hands on those that are flags.</summary>
    public static void ExpectAll<TGesture>(Func<TGesture, object> recognizerOf)
    {
        var types = typeof(TGesture).Assembly.GetExportedTypes().Where(type => type.IsSealed && type.IsAssignableTo(typeof(TGesture)));
        Assert.NotEmpty(types);
        foreach (var type in types)
        {
            var gesture = (TGesture)Activator.CreateInstance(type)!;
            var recognizer = recognizerOf(gesture);
            foreach (var option in recognizer.GetType()
                .GetProperties(BindingFlags.Public | BindingFlags.Instance | BindingFlags.DeclaredOnly).Where(option => option.CanWrite))
            {
                Assert.True(type.GetProperty(option.Name) is not null, $"{type.Name} lacks {option.Name}.");
                if (option.PropertyType == typeof(bool))
                {
                    type.GetProperty(option.Name)!.SetValue(gesture, true);
                    type.GetMethod("ApplyOptions", BindingFlags.NonPublic | BindingFlags.Instance)!.Invoke(gesture, null);
                    Assert.True((bool)option.GetValue(recognizer)!, $"{type.Name} keeps {option.Name} to itself.");
                }
            }
        }
    }
}
