using System.Reactive.Concurrency;
using System.Reactive.Linq;

namespace Gallery.Pages;

public sealed record Post(int Number, string Title)
{
    public double Hue => Number * 47 % 360;
}

public sealed record FeedSlice(int Number, IReadOnlyList<Post> Posts)
{
    public bool HasMore => Posts.Count > 0;
}

/// <summary>A make-believe server, which is slow and fails every fourth request.</summary>
internal sealed class FeedServer
{
    private const int PageSize = 15;

    private static readonly string[] Moods = ["Quiet", "Golden", "Misty", "Northern", "Hidden", "Frozen", "Distant"];
    private static readonly string[] Places = ["lake", "ridge", "valley", "coast", "meadow", "pass", "forest", "dunes"];

    private int _requests;

    public IObservable<FeedSlice> Fetch(string query, int page, IScheduler scheduler) =>
        Observable.Timer(TimeSpan.FromMilliseconds(350), scheduler)
            .Select(_ => ++_requests % 4 == 0 ? throw new IOException("The server is not answering.") : Find(query.Trim(), page));

    private static FeedSlice Find(string query, int page) => new(page, [.. Enumerable.Range(1, 100_000)
        .Select(number => new Post(number, $"{Moods[number % Moods.Length]} {Places[number % Places.Length]}"))
        .Where(post => post.Title.Contains(query, StringComparison.OrdinalIgnoreCase))
        .Skip(page * PageSize)
        .Take(PageSize)]);
}
