using System.Runtime.ExceptionServices;

namespace Tactus.Signals;

/// <summary>Holds back what callbacks throw until all of them have had their turn.</summary>
/// <remarks>Mutable, so that it costs nothing until something throws: never copy it or keep it in a readonly field.</remarks>
internal struct Faults
{
    private List<Exception>? _caught;

    public readonly bool Any => _caught is not null;

    /// <summary>Calls every member of a multicast delegate, where invoking it would stop at the first that throws.</summary>
    public static void CallEach<THandler, T>(THandler? handlers, T argument, Action<THandler, T> call)
        where THandler : Delegate
    {
        Faults faults = default;
        foreach (var handler in Delegate.EnumerateInvocationList(handlers))
        {
            try
            {
                call(handler, argument);
            }
            catch (Exception exception)
            {
                faults.Add(exception);
            }
        }

        faults.ThrowIfAny();
    }

    public void Add(Exception exception) => (_caught ??= []).Add(exception);

    public void Add(in Faults others) => others._caught?.ForEach((_caught ??= []).Add);

    /// <summary>Throws a lone exception with its own stack, or several as an aggregate, and forgets them.</summary>
    public void ThrowIfAny()
    {
        if (_caught is { } caught)
        {
            _caught = null;
            Throw(caught);
        }
    }

    private static void Throw(List<Exception> caught)
    {
        if (caught is [var only])
        {
            ExceptionDispatchInfo.Throw(only);
        }

        throw new AggregateException(caught);
    }
}
