using CanSpecGen.Runtime.Logs.Input;

namespace CanSpecGen.Cli.Input;

/// <summary>Flushes the output before each wait for input, so that frames from a live pipe show at once while a file is still written in bulk.</summary>
internal sealed class FlushingStream(Stream input, Action flushOutput) : ForwardStream
{
    public override int Read(Span<byte> buffer)
    {
        flushOutput();
        return input.Read(buffer);
    }
}
