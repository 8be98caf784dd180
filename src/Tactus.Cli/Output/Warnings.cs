namespace Tactus.Cli.Output;

/// <summary>Holds the first few warnings back until asked, so that bad input gets one message: the one that matters.</summary>
internal sealed class Warnings(Action<string> say)
{
    private const int Most = 20;

    private readonly Queue<string> _held = [];
    private int _count;

    public void Add(string warning)
    {
        if (_count <= Most)
        {
            _held.Enqueue(_count++ < Most ? warning : "further warnings are left out");
        }
    }

    public void Print()
    {
        while (_held.TryDequeue(out var warning))
        {
            say($"warning: {warning}");
        }
    }
}
