namespace Tactus.Reactive;

/// <summary>HTTP requests as cold streams.</summary>
public static class HttpSources
{
    /// <summary>
    /// Sends a new request for each subscriber, and emits the buffered response, which the subscriber disposes.
    /// </summary>
    /// <remarks>
    /// Unsubscribing aborts the request. A failure status is an <see cref="HttpRequestException"/> that carries it.
    /// </remarks>
    public static Single<HttpResponseMessage> SendAsSingle(this HttpClient client, Func<HttpRequestMessage> createRequest)
    {
        ArgumentNullException.ThrowIfNull(client);
        ArgumentNullException.ThrowIfNull(createRequest);
        return new(Observable.FromAsync(async cancellation =>
        {
            using var request = createRequest();
            var response = await client.SendAsync(request, cancellation).ConfigureAwait(false);
            using var failure = response.IsSuccessStatusCode ? null : response;
            return response.EnsureSuccessStatusCode();
        }, UnheardErrorsAreDropped));
    }

    /// <summary>As <see cref="SendAsSingle"/>, for the text at an address.</summary>
    public static Single<string> GetStringAsSingle(this HttpClient client, Uri address)
    {
        ArgumentNullException.ThrowIfNull(client);
        ArgumentNullException.ThrowIfNull(address);
        return new(Observable.FromAsync(cancellation => client.GetStringAsync(address, cancellation), UnheardErrorsAreDropped));
    }

    private static TaskObservationOptions UnheardErrorsAreDropped { get; } = new(scheduler: null, ignoreExceptionsAfterUnsubscribe: true);
}
