using Avalonia.Controls.Primitives;
using Avalonia.Data;
using Avalonia.Input;
using Avalonia.Threading;
using Avalonia.VisualTree;

namespace Tactus.Avalonia;

/// <summary>Keeps access keys from the controls that are out of reach.</summary>
internal static class AccessKeyGuard
{
    /// <summary>Avalonia passes over a label that is disabled. The labels are enabled again before anything is drawn.</summary>
    public static void SkipDuringKey(TopLevel window, Func<Control, bool> isOutOfReach)
    {
        var overrides = window.GetVisualDescendants().OfType<AccessText>()
            .Where(label => label.AccessKey is not null && isOutOfReach(label)).ToList()
            .ConvertAll(label => label.SetValue(InputElement.IsEnabledProperty, false, BindingPriority.Animation));
        window.Dispatcher.Post(() => overrides.ForEach(each => each?.Dispose()), DispatcherPriority.Send);
    }
}
