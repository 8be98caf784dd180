using System.Numerics;

namespace Tactus.Blazor;

/// <summary>An area's geometry, as the browser last reported it: see <see cref="PlaceMessage"/>.</summary>
internal sealed record Placement
{
    private const double LargestNumber = 1e9;
    private const int MostScrollers = 8;
    private const int MostMeasured = 3;

    /// <summary>Until the browser has reported it, an area is nowhere.</summary>
    public static Placement Unknown { get; } = new();

    public Vec2 Size { get; private init; }

    public Vec2 Scroll { get; private init; }

    public Box Home { get; private init; }

    public Box? Around { get; private init; }

    public Box? Content { get; private init; }

    public (Box View, Box Room)[] Scrollers { get; private init; } = [];

    public Vec2[] Measured { get; private init; } = [];

    public int[] Marks { get; private init; } = [];

    public bool IsRightToLeft { get; private init; }

    /// <summary>The way in which lines run on screen: 1, or -1 from the right.</summary>
    public double LineWay => IsRightToLeft ? -1 : 1;

    public bool IsCovered { get; private init; }

    private Matrix3x2 Matrix { get; init; } = Matrix3x2.Identity;

    private Matrix3x2 Rest { get; init; } = Matrix3x2.Identity;

    private Matrix3x2? Own { get; init; }

    private Matrix3x2 View { get; init; } = Matrix3x2.Identity;

    /// <exception cref="BadBatchException">A list has the wrong length, or a number is out of range.</exception>
    public static Placement Read(PlaceMessage place) => new()
    {
        Size = BoxOf([0, 0, .. place.Size]).Size,
        Scroll = BoxOf([.. place.Scroll, 0, 0]).TopLeft,
        Home = BoxOf(place.Home ?? [0, 0, .. place.Size]),
        Around = place.Around is null ? null : BoxOf(place.Around),
        Content = place.Content is null ? null : BoxOf(place.Content),
        Scrollers = [.. place.Scrollers.Take(MostScrollers).Select(scroller => Checked(scroller, 8))
            .Select(n => (BoxOf(n[..4]), Box.Spanning((-n[4], -n[5]), (n[6], n[7]))))],
        Measured = [.. (place.Measured ?? []).Take(MostMeasured).Select(size => BoxOf([0, 0, .. Checked(size, 2)]).Size)],
        Marks = [.. (place.Marks ?? []).Take(MostMeasured)],
        IsRightToLeft = place.IsRightToLeft,
        IsCovered = place.IsCovered,
        Matrix = MatrixOf(place.Matrix),
        Rest = MatrixOf(place.Rest),
        Own = place.Own is null ? null : MatrixOf([.. place.Own, 0, 0]),
        View = place.View is null ? Matrix3x2.Identity : MatrixOf([.. place.View, 0, 0]),
    };

    public static Box BoxOf(double[] numbers) => Checked(numbers, 4) is [var x, var y, >= 0 and var width, >= 0 and var height]
        ? new Box(x, y, width, height)
        : throw new BadBatchException("a box has a negative size");

    public Vec2 ToRoot(Vec2 point) => Apply(Matrix, point);

    public Vec2 FromRoot(Vec2 point) => Apply(Inverse(Matrix), point);

    /// <summary>Between its own space and one in which x grows along a line of text, either way.</summary>
    public Vec2 AlongLines(Vec2 point) => IsRightToLeft ? point with { X = Size.X - point.X } : point;

    public Vec2 FromRootAtRest(Vec2 point) => Apply(Inverse(Rest), point);

    /// <summary>A step in the space that it moves in, as its own CSS measures it.</summary>
    public Vec2 ToOwnStep(Vec2 step) => Own is { } own ? Apply(own, step) : step;

    /// <summary>
    /// Turned and scaled as it is by now, going by a newer placement in the same pan-zoom. The script does not report all that
    /// is in one whenever it zooms.
    /// </summary>
    public Placement InViewOf(Placement newer) =>
        View == newer.View ? this : this with { Rest = Rest * Inverse(View) * newer.View, View = newer.View };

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
