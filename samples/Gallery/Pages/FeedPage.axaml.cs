using System.Collections.ObjectModel;
using System.Reactive.Concurrency;
using System.Reactive.Linq;
using Avalonia;
using Avalonia.Controls;
using Avalonia.Threading;
using Tactus.Avalonia;
using Tactus.Reactive;
using Tactus.Signals;

namespace Gallery.Pages;

public sealed partial class FeedPage : UserControl
{
    private readonly ObservableCollection<Post> _posts = [];
    private readonly FeedServer _server = new();

    public FeedPage()
    {
        InitializeComponent();
        Posts.ItemsSource = _posts;
    }

    protected override void OnAttachedToVisualTree(VisualTreeAttachmentEventArgs e)
    {
        base.OnAttachedToVisualTree(e);
        var ui = new SynchronizationContextScheduler(new AvaloniaSynchronizationContext());
        Search.TextChanges().StartWith(string.Empty)
            .LimitRate(TimeSpan.FromMilliseconds(300), scheduler: ui)
            .Select(query => Load(query, 0, ui)
                .Paginate(page => page.HasMore ? Load(query, page.Number + 1, ui) : null, Scroller.ReachedBottom(offset: 120))
                .Catch((IOException error) => Observable.Empty<FeedSlice>().Finally(() => Status.Text = error.Message)))
            .Switch()
            .Subscribe(Show)
            .AddTo(this.Bag());
    }

    private IObservable<FeedSlice> Load(string query, int page, IScheduler ui) => Observable
        .Defer(() =>
        {
            Status.Text = "Loading…";
            return _server.Fetch(query, page, ui);
        })
        .Do(_ => { }, _ => Status.Text = "The server stumbled. Trying again…")
        .RetryWithBackoff(maxAttempts: 4, backoff: Backoff.Exponential(TimeSpan.FromMilliseconds(400)), scheduler: ui);

    private void Show(FeedSlice page)
    {
        if (page.Number == 0)
        {
            _posts.Clear();
        }

        foreach (var post in page.Posts)
        {
            _posts.Add(post);
        }

        Status.Text = _posts.Count == 0 ? "Nothing matches." : $"{_posts.Count} photos";
    }
}
