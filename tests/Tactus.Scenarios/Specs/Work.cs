namespace Tactus.Scenarios;

/// <summary>Work of the app's that a control awaits. Each run lasts until the scenario ends the run.</summary>
public sealed class Work
{
    private readonly Queue<TaskCompletionSource> _running = [];

    /// <summary>How many runs have been started in all.</summary>
    public int Starts { get; private set; }

    public Task Start()
    {
        var run = new TaskCompletionSource();
        _running.Enqueue(run);
        Starts++;
        return run.Task;
    }

    /// <summary>Ends the oldest run.</summary>
    public void Finish() => TakeOldest().SetResult();

    /// <summary>Ends the oldest run with an exception.</summary>
    public void Fail(string message) => TakeOldest().SetException(new IOException(message));

    private TaskCompletionSource TakeOldest()
    {
        Assert.True(_running.Count > 0, $"No run is under way. {Starts} have been started, and all have ended.");
        return _running.Dequeue();
    }
}
