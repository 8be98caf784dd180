namespace Tactus;

// Decides which item a press or a key means, and whether it may be lifted.
public sealed partial class DragDropInteraction
{
    private (Vec2 At, Site Site, ItemTracker Tracker)? _pressed;

    private bool PickUp(Site site, int? index) => IsEnabled && Pan is not null && Scope is { } scope
        && (scope.FindObstacle(site) is { } obstacle ? throw new InvalidOperationException(obstacle) : scope.Start(site, index, null));

    private bool Warns(Site site)
    {
        var obstacle = Scope?.FindObstacle(site);
        if (obstacle is not null)
        {
            Scope!.Warn(obstacle);
        }

        return obstacle is not null;
    }

    private bool Receives(PointerSample press)
    {
        if (IsHandleAt?.Invoke(press.Position) == false)
        {
            return false;
        }

        if (List is null)
        {
            return true;
        }

        if (Site.ItemAt(press.Position) is not var (site, index) || index >= site.Items.Count || Scope?.IsFree(site, index) == false
            || Scope?.Zones.Within(this).Any(inner => HasItemAt(inner, press.Position)) == true)
        {
            return false;
        }

        // The list may scroll or change before the drag begins, and it is this item that was meant.
        if (Pan!.Status == RecognizerStatus.Idle && Hold!.Status == RecognizerStatus.Idle)
        {
            _pressed = (press.Position, site, ItemTracker.Quiet(site, index));
        }

        return true;
    }

    // A child that cannot be dragged is no handle for its parent. A switched-off list of other things is only part of the item.
    private bool HasItemAt(DragDropInteraction inner, Vec2 point) =>
        inner.List is not null && inner.Element.Contains(point) && inner.Site.ItemAt(point) is var (site, index) && index < site.Items.Count
        && (inner.IsEnabled || Lists.IsOfKind(List!.Items, site.Items[index]));

    // An application's own ShouldReceive may have taken the place of the one that notes the item.
    private (Site Site, int? Index) FindPressed(GestureEvent e) =>
        _pressed is var (at, site, tracker) && at == e.StartPosition ? (site, tracker.Index)
        : Site.ItemAt(e.StartPosition) is var (other, index) ? (other, index)
        : (Site, null);

    private bool MayLift(GestureEvent e) => Scope is { IsDragging: false } && !Warns(FindPressed(e).Site);

    private void OnDrag(GestureEvent e)
    {
        if (e.State == GestureState.Began)
        {
            var (site, index) = FindPressed(e);
            _pressed = null;
            if (Warns(site) || Scope?.Start(site, index, e) != true)
            {
                e.Recognizer.Cancel();
            }
        }

        Scope?.Follow(e);
    }
}
