using System.Runtime.InteropServices;

namespace Tactus.Cli.Output;

internal static class StandardOutput
{
    private const int Descriptor = 1;
    private const short CanWrite = 0x4;
    private const short FailedOrHungUp = 0x8 | 0x10;

    /// <summary>Whether it is a pipe whose reader has gone. .NET hides that from a writer, and an idle one would not hear of it.</summary>
    public static bool IsAbandoned()
    {
        var poll = new PollRequest { Descriptor = Descriptor, Wanted = CanWrite };
        return !OperatingSystem.IsWindows() && Poll(ref poll, count: 1, timeoutMs: 0) > 0 && (poll.Happened & FailedOrHungUp) != 0;
    }

    [DllImport("libc", EntryPoint = "poll")]
    private static extern int Poll(ref PollRequest request, nuint count, int timeoutMs);

    [StructLayout(LayoutKind.Sequential)]
    private struct PollRequest
    {
        public int Descriptor;
        public short Wanted;
        public short Happened;
    }
}
