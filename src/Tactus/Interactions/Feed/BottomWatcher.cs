namespace Tactus;

/// <summary>Tells when a scrolled view arrives at its bottom, once for each arrival.</summary>
/// <param name="offset">How many pixels short of the bottom count as there.</param>
public sealed class BottomWatcher(double offset = 0)
{
    // Layout rounds to device pixels, so the very bottom can lie a fraction out of reach.
    private const double SlackPx = 1;

    private readonly double _offset = Check.NotNegative(offset, nameof(offset)) + SlackPx;
    private double? _arrivedWith;

    internal bool IsAtBottom => _arrivedWith is not null;

    /// <summary>
    /// Takes the view's geometry, and returns whether this is an arrival. Content that is too short to be scrolled away from
    /// the bottom arrives each time that its height changes, so that a feed keeps loading until it fills the view.
    /// </summary>
    public bool Arrives(double scrolled, double viewportHeight, double contentHeight)
    {
        var isThere = viewportHeight > 0 && contentHeight - viewportHeight - scrolled <= _offset;
        var isNew = _arrivedWith is not { } before || (contentHeight != before && contentHeight - viewportHeight <= _offset);
        _arrivedWith = isThere ? contentHeight : null;
        return isThere && isNew;
    }
}
