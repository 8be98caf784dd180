namespace Tactus;

/// <summary>
/// Tells a new swipe on a trackpad from the momentum of the last one. A Mac goes on scrolling for a second or more after the fingers
/// have left, ever more slowly, so the next swipe comes with no pause. It shows as a speed that grows again.
/// </summary>
internal struct WheelTail
{
    private const int LeastFalls = 8;
    private const double LeastGainPx = 4;

    private double _peak;
    private double _last;
    private double _beforeLast;
    private int _falls;

    /// <summary>Notes how far a sample of the burst scrolls, and says whether the sample belongs to a new swipe.</summary>
    public bool IsEndedBy(double distance)
    {
        // A single rise is no swipe, since a busy app gets two reports as one.
        var isTail = _falls >= LeastFalls && _beforeLast <= _peak / 2;
        var isNew = isTail && _last > _beforeLast && distance > _last && distance >= (2 * _beforeLast) + LeastGainPx;
        (_peak, _falls) = distance > _peak && !isTail ? (distance, 0) : (_peak, _falls + (distance < _last ? 1 : 0));
        (_beforeLast, _last) = (_last, distance);
        return isNew;
    }
}
