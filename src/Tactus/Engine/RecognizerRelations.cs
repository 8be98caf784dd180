namespace Tactus;

/// <summary>Declares who wins. Each method returns the recognizer that it was called on, and counts from the next attempt.</summary>
/// <remarks>
/// A predicate is asked once for each pair of attempts that come to share a pointer. One that throws counts as false, and
/// an answer that would make attempts wait for each other in a circle is ignored.
/// </remarks>
public static class RecognizerRelations
{
    /// <summary>Lets both recognize from the same pointers. This holds both ways, and is not transitive.</summary>
    public static T SimultaneousWith<T>(this T recognizer, Recognizer other)
        where T : Recognizer => Declare(recognizer, Ties.SimultaneousWith, other);

    /// <summary>Declares <see cref="SimultaneousWith{T}(T, Recognizer)"/> towards those that the predicate picks.</summary>
    public static T SimultaneousWith<T>(this T recognizer, Func<Recognizer, bool> predicate)
        where T : Recognizer => Declare(recognizer, Ties.SimultaneousWith, predicate, inbound: false);

    /// <summary>Holds this one's claim while the other is undecided, and fails it if the other wins.</summary>
    /// <exception cref="InvalidOperationException">This would close a cycle of waits.</exception>
    public static T WaitsFor<T>(this T recognizer, Recognizer other)
        where T : Recognizer => Declare(recognizer, Ties.WaitsFor, other);

    /// <summary>Declares <see cref="WaitsFor{T}(T, Recognizer)"/> towards those that the predicate picks.</summary>
    public static T WaitsFor<T>(this T recognizer, Func<Recognizer, bool> predicate)
        where T : Recognizer => Declare(recognizer, Ties.WaitsFor, predicate, inbound: false);

    /// <summary>Makes those that the predicate picks wait for this one.</summary>
    public static T HoldsBack<T>(this T recognizer, Func<Recognizer, bool> predicate)
        where T : Recognizer => Declare(recognizer, Ties.WaitsFor, predicate, inbound: true);

    /// <summary>Keeps the other from failing or blocking this one, and cancels the other when this one wins.</summary>
    public static T TakesOverFrom<T>(this T recognizer, Recognizer other)
        where T : Recognizer => Declare(recognizer, Ties.TakesOverFrom, other);

    /// <summary>Declares <see cref="TakesOverFrom{T}(T, Recognizer)"/> towards those that the predicate picks.</summary>
    public static T TakesOverFrom<T>(this T recognizer, Func<Recognizer, bool> predicate)
        where T : Recognizer => Declare(recognizer, Ties.TakesOverFrom, predicate, inbound: false);

    /// <summary>Lets those that the predicate picks take over from this one.</summary>
    public static T YieldsTo<T>(this T recognizer, Func<Recognizer, bool> predicate)
        where T : Recognizer => Declare(recognizer, Ties.TakesOverFrom, predicate, inbound: true);

    /// <summary>Lets this one claim only while the other, its leader, is active, and fails it with the leader.</summary>
    /// <exception cref="InvalidOperationException">This would close a cycle of waits.</exception>
    public static T After<T>(this T recognizer, Recognizer other)
        where T : Recognizer => Declare(recognizer, Ties.After, other);

    /// <summary>Declares <see cref="After{T}(T, Recognizer)"/> towards those that the predicate picks.</summary>
    public static T After<T>(this T recognizer, Func<Recognizer, bool> predicate)
        where T : Recognizer => Declare(recognizer, Ties.After, predicate, inbound: false);

    /// <summary>Makes those that the predicate picks come after this one.</summary>
    public static T Leads<T>(this T recognizer, Func<Recognizer, bool> predicate)
        where T : Recognizer => Declare(recognizer, Ties.After, predicate, inbound: true);

    /// <summary>
    /// Declares relations by <see cref="Recognizer.Name"/>, in place of any declared so before. Each argument has names with
    /// spaces or commas between. They are looked up as a pointer lands, the nearest first: an unknown one throws then.
    /// </summary>
    public static T RelateByName<T>(
        this T recognizer, string? simultaneousWith = null, string? waitsFor = null, string? takesOverFrom = null, string? after = null)
        where T : Recognizer
    {
        ArgumentNullException.ThrowIfNull(recognizer);
        (recognizer.NamedRelations ??= new(recognizer)).Set(
            (Ties.SimultaneousWith, simultaneousWith), (Ties.WaitsFor, waitsFor), (Ties.TakesOverFrom, takesOverFrom), (Ties.After, after));
        return recognizer;
    }

    internal static T Declare<T>(this T recognizer, Ties tie, Recognizer other)
        where T : Recognizer
    {
        ArgumentNullException.ThrowIfNull(recognizer);
        recognizer.Relations.Declare(tie, other);
        return recognizer;
    }

    private static T Declare<T>(T recognizer, Ties tie, Func<Recognizer, bool> predicate, bool inbound)
        where T : Recognizer
    {
        ArgumentNullException.ThrowIfNull(recognizer);
        recognizer.Relations.Declare(tie, predicate, inbound);
        return recognizer;
    }
}
