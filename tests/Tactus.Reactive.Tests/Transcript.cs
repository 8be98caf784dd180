using System.Collections;

namespace Tactus.Reactive.Tests;

/// <summary>What an observer has received, as text: values, then <c>|</c> for completion or <c>#</c> for an error.</summary>
internal sealed class Transcript : IDisposable
{
    private readonly List<string> _items = [];
    private IDisposable? _subscription;

    public static Transcript Of<T>(IObservable<T> source)
    {
        var transcript = new Transcript();
        var items = transcript._items;
        transcript._subscription = source.Subscribe(value => items.Add(Spell(value)), _ => items.Add("#"), () => items.Add("|"));
        return transcript;
    }

    public override string ToString() => string.Join(' ', _items);

    public void Dispose() => _subscription?.Dispose();

    private static string Spell(object? value) =>
        value is IEnumerable list and not string ? $"[{string.Join(',', list.Cast<object>())}]" : $"{value}";
}
