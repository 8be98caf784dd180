using System.Numerics;

namespace Tactus.Blazor;

/// <summary>An area's geometry, as the browser last reported it: see <see cref="PlaceMessage"/>.</summary>
internal sealed record Placement(Vec2 Size, Vec2 Scroll, Matrix3x2 Matrix, Matrix3x2 Rest, Box? Around, (Box View, Box Room)[] Scrollers)
{
    private const double LargestNumber = 1e9;
    private const int MostScrollers = 8;

    /// <summary>Until the browser has reported it, an area is nowhere.</summary>
    public static Placement Unknown { get; } = new(default, default, Matrix3x2.Identity, Matrix3x2.Identity, null, []);

    public bool IsRightToLeft { get; private init; }

    public Box? Content { get; private init; }

    /// <exception cref="BadBatchException">A list has the wrong length, or a number is out of range.</exception>
    public static Placement Read(PlaceMessage place) => new(
        BoxOf([0, 0, .. place.Size]).Size,
        BoxOf([.. place.Scroll, 0, 0]).TopLeft,
        MatrixOf(place.Matrix),
        MatrixOf(place.Rest),
        place.Around is null ? null : BoxOf(place.Around),
        [.. place.Scrollers.Take(MostScrollers).Select(scroller => Checked(scroller, 8))
            .Select(n => (BoxOf(n[..4]), Box.Spanning((-n[4], -n[5]), (n[6], n[7]))))])
    {
        IsRightToLeft = place.IsRightToLeft,
        Content = place.Content is null ? null : BoxOf(place.Content),
    };

    public static Box BoxOf(double[] numbers) => Checked(numbers, 4) is [var x, var y, >= 0 and var width, >= 0 and var height]
        ? new Box(x, y, width, height)
        : throw new BadBatchException("a box has a negative size");

    public Vec2 ToRoot(Vec2 point) => Apply(Matrix, point);

    public Vec2 FromRoot(Vec2 point) => Apply(Inverse(Matrix), point);

    /// <summary>Between its own space and one in which x grows along a line of text, either way.</summary>
    public Vec2 AlongLines(Vec2 point) => IsRightToLeft ? point with { X = Size.X - point.X } : point;

    public Vec2 FromRootAtRest(Vec2 point) => Apply(Inverse(Rest), point);

    private static double[] Checked(double[]? numbers, int count) =>
        numbers?.Length == count && Array.TrueForAll(numbers, number => Math.Abs(number) <= LargestNumber)
            ? numbers
            : throw new BadBatchException($"{count} numbers within 1e9 of zero were expected");

    private static Matrix3x2 MatrixOf(double[] numbers)
    {
        var n = Array.ConvertAll(Checked(numbers, 6), number => (float)number);
        var matrix = new Matrix3x2(n[0], n[1], n[2], n[3], n[4], n[5]);
        return Math.Abs(matrix.GetDeterminant()) > 1e-9 ? matrix : Matrix3x2.CreateTranslation(matrix.Translation);
    }

    private static Matrix3x2 Inverse(Matrix3x2 matrix) => Matrix3x2.Invert(matrix, out var inverse) ? inverse : Matrix3x2.Identity;

    private static Vec2 Apply(Matrix3x2 m, Vec2 p) => ((p.X * m.M11) + (p.Y * m.M21) + m.M31, (p.X * m.M12) + (p.Y * m.M22) + m.M32);
}
