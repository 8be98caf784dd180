using Avalonia.Media;
using Avalonia.VisualTree;
using Tactus.Signals;

namespace Tactus.Avalonia;

/// <summary>Tells an interaction that its geometry may have changed.</summary>
internal static class Surroundings
{
    /// <summary>Calls back after each layout of the control's window, which scrolling takes too.</summary>
    public static IDisposable OnLayout(this Control control, Action changed) =>
        Signal.FromEvent(handler => control.LayoutUpdated += handler, handler => control.LayoutUpdated -= handler)
            .Subscribe(_ => changed());

    /// <summary>Calls back when one of the visuals is transformed or mirrored anew, which takes no layout.</summary>
    public static IDisposable OnTransforms(this IEnumerable<Visual> visuals, Action changed)
    {
        var bag = new DisposeBag();
        foreach (var visual in visuals)
        {
            var link = new DisposeBag().AddTo(bag);
            Follow();
            visual.Changes(Visual.RenderTransformProperty).Subscribe(_ =>
            {
                Follow();

                // Later, since the value may be one that is about to be covered by a movement.
                visual.Dispatcher.Post(changed);
            }).AddTo(bag);
            visual.Changes(Visual.HasMirrorTransformProperty).Subscribe(_ => visual.Dispatcher.Post(changed)).AddTo(bag);

            void Follow()
            {
                link.Clear();
                if (visual.RenderTransform is IMutableTransform transform)
                {
                    Signal.FromEvent(handler => transform.Changed += handler, handler => transform.Changed -= handler)
                        .Subscribe(_ => changed()).AddTo(link);
                }
            }
        }

        return bag;
    }

    /// <summary>The visuals whose transforms decide where two lie for each other.</summary>
    public static IEnumerable<Visual> Between(Visual? one, Visual? other)
    {
        if (one is null || other is null)
        {
            return [];
        }

        var common = one.FindCommonVisualAncestor(other);
        return new[] { one, other }.SelectMany(end => end.GetSelfAndVisualAncestors().TakeWhile(visual => visual != common));
    }

    /// <summary>The visual, or its nearest ancestor, that an items control has made for an item.</summary>
    public static Control? Container(this Visual visual) => visual.GetSelfAndVisualAncestors().OfType<Control>()
        .FirstOrDefault(control => ItemsControl.ItemsControlFromItemContainer(control) is not null);
}
