using CsCheck;

namespace Tactus.Tests;

internal enum Relation
{
    SimultaneousWith,
    WaitsFor,
    TakesOverFrom,
    After,
}

internal enum Mischief
{
    None,
    Refuse,
    Throw,
    Toggle,
    Cancel,
    Remove,
    Add,
    Detach,
    Reparent,
    Send,
}

/// <summary>
/// A tree, recognizers, relations, input that breaks every rule a host can break, and what handlers get up to. It is plain data,
/// so that a failing one can be shrunk and printed. Numbers that pick something wrap around.
/// </summary>
internal sealed record Script(
    (int Parent, int X, int Y)[] Elements,
    (int Element, int Type, int Options)[] Recognizers,
    (Relation Relation, int One, int Other, bool ByPredicate)[] Relations,
    (int Ms, PointerPhase Phase, int Id, int X, int Y, bool EndsFrame)[] Steps,
    (Mischief Mischief, int Subject)[] Meddling)
{
    private static readonly int Runs = int.TryParse(Environment.GetEnvironmentVariable("TACTUS_RUNS"), out var runs) ? runs : 3000;

    private static readonly Gen<PointerPhase> Phases = Gen.Frequency(
        (7, PointerPhase.Down),
        (12, PointerPhase.Move),
        (5, PointerPhase.Up),
        (1, PointerPhase.Cancel),
        (1, PointerPhase.Hover),
        (1, PointerPhase.Scroll),
        (1, PointerPhase.Magnify),
        (1, PointerPhase.Rotate));

    private static readonly Gen<int> Pick = Gen.Int[0, 119];
    private static readonly Gen<int> Distance = Gen.OneOf(0, 0, 0, 3, -3, 12, -12, 30, -30, 90, -90);

    // The shortest are the skew between fingers of one scan.
    private static readonly Gen<int> Delay = Gen.OneOf(0, 0, 0, 1, 3, 8, 8, 11, 40, 200, 600, -20);

    // Few fingers make taps and long gestures likely, and many make crowds.
    public static Gen<Script> Any { get; } = Gen.OneOf(1, 2, 2, 3, 4, 10).SelectMany(fingers => Gen.Select(
        Gen.Select(Pick, Gen.Int[0, 99], Gen.Int[0, 99]).Array[0, 5],
        Gen.Select(Pick, Gen.Int[0, 17], Pick).Array[1, 9],
        Gen.Select(Gen.Enum<Relation>(), Pick, Pick, Gen.OneOf(false, false, false, true)).Array[0, 8],
        Gen.Select(Delay, Phases, Gen.Int[0, fingers - 1], Distance, Distance, Gen.Bool).Array[1, 100],
        Gen.Select(Gen.Frequency((8, Gen.Const(Mischief.None)), (1, Gen.Enum<Mischief>())), Pick).Array[0, 80],
        (elements, recognizers, relations, steps, meddling) => new Script(elements, recognizers, relations, steps, meddling)));

    // CsCheck seeds only the first of its own runs, so the scripts come from a seeded generator, and it shrinks the one that fails.
    public static void ForAll(Action<Script> property)
    {
        var random = new PCG(stream: 1, seed: 2026);
        for (var run = 0; run < Runs; run++)
        {
            var seed = random.ToString();
            var script = Any.Generate(random, null, out _);
            if (Record.Exception(() => property(script)) is { } fault)
            {
                Any.Sample(property, seed: seed, iter: 100_000, print: shrunk => shrunk.ToString());
                Assert.Fail($"{script}\n{fault}");
            }
        }
    }

    public override string ToString() =>
        string.Join('\n', string.Join(' ', Elements), string.Join(' ', Recognizers), string.Join(' ', Relations), string.Join(' ', Steps),
            string.Join(' ', Meddling));
}
