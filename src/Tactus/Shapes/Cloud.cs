using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace Tactus;

/// <summary>
/// A drawing as 32 points in no order, each with a place, a heading and a bend. Two are as far apart as each one's points are from
/// their nearest in the other, so the order and number of strokes do not count, nor their direction unless it is asked for.
/// </summary>
internal struct Cloud
{
    private const int Points = 32;
    private const int Features = 6;
    private const int Blocks = Points / 8;

    // Against places, which have a mean radius of 1. Real drawings score alike from 0.5 to 0.8.
    private const double HeadingWeight = 0.7;
    private const double BendWeight = 0.6;

    // How far to each side of a point, in spacings, its heading and bend are taken.
    private const double Reach = 2;

    private const int CoarseTurns = 18;

    private readonly bool _isDirected;

    // A row of 32 for each feature, so that one point is held against eight at a time.
    private Values _values;

    public Cloud(IReadOnlyList<IReadOnlyList<Vec2>> strokes, bool isDirected, bool stretches)
    {
        _isDirected = isDirected;
        using var outline = new Outline(strokes, stretches);
        Span<int> shares = stackalloc int[outline.StrokeCount];
        var reach = Reach * Share(outline, shares) / Points;
        for (int index = 0, point = 0; index < shares.Length; index++)
        {
            var stroke = outline.Stroke(index);
            var (behind, here, ahead) = (0, 0, 0);
            for (var i = 0; i < shares[index]; i++, point++)
            {
                var along = (i + 0.5) / shares[index] * stroke[^1].Along;
                var place = Walk(stroke, ref here, along);
                var coming = (place - Walk(stroke, ref behind, along - reach)) / reach;
                var going = (Walk(stroke, ref ahead, along + reach) - place) / reach;
                this[0, point] = place;
                this[1, point] = (HeadingOf(coming) + HeadingOf(going)) * (HeadingWeight / 2);
                this[2, point] = (going - coming) * BendWeight;
            }
        }

        Centre();
    }

    private Vec2 this[int pair, int point]
    {
        readonly get => (_values[(2 * pair * Points) + point], _values[(((2 * pair) + 1) * Points) + point]);
        set => (_values[(2 * pair * Points) + point], _values[(((2 * pair) + 1) * Points) + point]) = ((float)value.X, (float)value.Y);
    }

    /// <summary>The root mean square distance between nearest points, or infinity as soon as that must pass a limit.</summary>
    public readonly double DistanceTo(in Cloud other, double limit)
    {
        var theirs = MemoryMarshal.Cast<float, Vector256<float>>(other._values);
        Span<Vector256<float>> nearestToTheirs = stackalloc Vector256<float>[Blocks];
        nearestToTheirs.Fill(Vector256.Create(float.MaxValue));
        var (sum, most) = (0f, (float)(limit * limit * 2 * Points));
        ReadOnlySpan<float> own = _values;
        for (var point = 0; point < Points; point++)
        {
            var (x, y) = (Vector256.Create(own[point]), Vector256.Create(own[Points + point]));
            var (headingX, headingY) = (Vector256.Create(own[(2 * Points) + point]), Vector256.Create(own[(3 * Points) + point]));
            var (bendX, bendY) = (Vector256.Create(own[(4 * Points) + point]), Vector256.Create(own[(5 * Points) + point]));
            var nearest = Vector256.Create(float.MaxValue);
            for (var block = 0; block < Blocks; block++)
            {
                var squares = Squares(x - theirs[block], y - theirs[Blocks + block])
                    + Squares(headingX - theirs[(2 * Blocks) + block], headingY - theirs[(3 * Blocks) + block])
                    + Squares(bendX - theirs[(4 * Blocks) + block], bendY - theirs[(5 * Blocks) + block]);
                nearest = Vector256.MinNative(nearest, squares);
                nearestToTheirs[block] = Vector256.MinNative(nearestToTheirs[block], squares);
            }

            if ((sum += Least(nearest)) > most)
            {
                return double.PositiveInfinity;
            }
        }

        foreach (var block in nearestToTheirs)
        {
            sum += Vector256.Sum(block);
        }

        return Math.Sqrt(sum / (2 * Points));
    }

    /// <summary>The distance at the angle that fits best.</summary>
    public readonly double DistanceAtAnyAngleTo(in Cloud other)
    {
        var (least, best, step) = (double.PositiveInfinity, 0.0, 360.0 / CoarseTurns);
        for (var turn = 0; turn < CoarseTurns; turn++)
        {
            Try(this, other, turn * step);
        }

        for (step /= 2; step > 2; step /= 2)
        {
            var around = best;
            Try(this, other, around - step);
            Try(this, other, around + step);
        }

        return least;

        void Try(in Cloud one, in Cloud other, double degrees)
        {
            if (one.Turn(degrees).DistanceTo(other, least) is var distance && distance < least)
            {
                (least, best) = (distance, degrees);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<float> Squares(Vector256<float> one, Vector256<float> other) =>
        Vector256.MultiplyAddEstimate(one, one, other * other);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static float Least(Vector256<float> values)
    {
        var four = Vector128.MinNative(values.GetLower(), values.GetUpper());
        var two = Vector128.MinNative(four, Vector128.Shuffle(four, Vector128.Create(2, 3, 0, 1)));
        return Vector128.MinNative(two, Vector128.Shuffle(two, Vector128.Create(1, 0, 3, 2))).ToScalar();
    }

    /// <summary>Deals the points out by length, with one even for a dot, and returns the whole length.</summary>
    private static double Share(in Outline outline, Span<int> shares)
    {
        Span<double> lengths = stackalloc double[shares.Length];
        var whole = 0.0;
        for (var i = 0; i < shares.Length; i++)
        {
            (shares[i], lengths[i]) = (1, Math.Max(outline.Stroke(i)[^1].Along, 1e-9));
            whole += lengths[i];
        }

        for (var dealt = shares.Length; dealt < Points; dealt++)
        {
            var neediest = 0;
            for (var i = 1; i < shares.Length; i++)
            {
                neediest = lengths[i] * shares[neediest] > lengths[neediest] * shares[i] ? i : neediest;
            }

            shares[neediest]++;
        }

        return whole;
    }

    /// <summary>The place at a distance along a stroke, searched for from an index that only grows.</summary>
    private static Vec2 Walk(ReadOnlySpan<(Vec2 Place, double Along)> stroke, ref int index, double along)
    {
        if (along <= 0 || along >= stroke[^1].Along)
        {
            return stroke[along <= 0 ? 0 : ^1].Place;
        }

        while (stroke[index].Along < along)
        {
            index++;
        }

        var (from, to) = (stroke[index - 1], stroke[index]);
        return from.Place + ((to.Place - from.Place) * ((along - from.Along) / (to.Along - from.Along)));
    }

    // Doubling the angle makes opposite headings the same.
    private readonly Vec2 HeadingOf(Vec2 step) =>
        _isDirected || step.Length is not (> 0 and var length) ? step : Times(step, step) / length;

    private static Vec2 Times(Vec2 one, Vec2 other) => ((one.X * other.X) - (one.Y * other.Y), (one.X * other.Y) + (one.Y * other.X));

    private readonly Cloud Turn(double degrees)
    {
        var (turned, turn) = (this, new Vec2(1, 0).Turn(degrees));
        var headingTurn = _isDirected ? turn : Times(turn, turn);
        for (var point = 0; point < Points; point++)
        {
            turned[0, point] = Times(this[0, point], turn);
            turned[1, point] = Times(this[1, point], headingTurn);
            turned[2, point] = Times(this[2, point], turn);
        }

        return turned;
    }

    private void Centre()
    {
        var (centre, squares) = (Vec2.Zero, 0.0);
        for (var point = 0; point < Points; point++)
        {
            centre += this[0, point];
            squares += this[0, point].Dot(this[0, point]);
        }

        centre /= Points;
        var scale = 1 / Math.Sqrt(Math.Max((squares / Points) - centre.Dot(centre), 1e-6));
        for (var point = 0; point < Points; point++)
        {
            this[0, point] = (this[0, point] - centre) * scale;
        }
    }

    [InlineArray(Features * Points)]
    private struct Values
    {
        private float _first;
    }
}
