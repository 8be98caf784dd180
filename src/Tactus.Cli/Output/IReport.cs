namespace Tactus.Cli.Output;

/// <summary>Prints a replay as it happens.</summary>
internal interface IReport : IDisposable
{
    void Add(in GestureEvent e);

    void Add(in GestureFailure failure);

    void Add(in GestureWait wait);

    void Add(in HandOver handOver);

    void Add(in GestureAbsence absence, TimeSpan now);

    /// <summary>The whole recording has been replayed.</summary>
    void Finish()
    {
    }
}
