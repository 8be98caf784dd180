using Avalonia.LogicalTree;

namespace Tactus.Avalonia;

/// <summary>Finds the recognizer that a name in a relation means.</summary>
internal static class GestureNames
{
    /// <summary>Looks on the control and its ancestors, then inside it, then in the name scopes around it.</summary>
    /// <remarks>Going by the tree first, each copy of a template finds its own, and recognizers added in code can be named too.</remarks>
    public static Recognizer Find(Control control, string name, string subject)
    {
        var near = Ancestry(control.Gestures()).Concat(control.Gestures().Children.SelectMany(Subtree))
            .SelectMany(element => element.Recognizers);
        var scoped = control.GetSelfAndLogicalAncestors().OfType<StyledElement>()
            .Select(element => (NameScope.GetNameScope(element)?.Find(name) as Gesture)?.Recognizer);
        return near.FirstOrDefault(recognizer => recognizer.Name == name)
            ?? scoped.FirstOrDefault(recognizer => recognizer is not null)
            ?? throw new InvalidOperationException(
                $"{subject} names '{name}', but no gesture has that name. In reach of {control.Gestures().Name} are: "
                + string.Join(", ", near.Where(recognizer => recognizer is not NativeRecognizer).Select(r => r.ToString()).Distinct()));
    }

    private static IEnumerable<GestureElement> Ancestry(GestureElement? element) =>
        element is null ? [] : [element, .. Ancestry(element.Parent)];

    private static IEnumerable<GestureElement> Subtree(GestureElement element) => element.Children.SelectMany(Subtree).Prepend(element);
}
