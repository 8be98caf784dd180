namespace Tactus.Cli.Output;

/// <summary>Prints a replay as it happens.</summary>
internal interface IReport : IDisposable
{
    void Add(in GestureEvent e);

    void Add(in GestureFailure failure);

    void Add(in GestureWait wait);

    /// <summary>The whole recording has been replayed.</summary>
    void Finish()
    {
    }
}
