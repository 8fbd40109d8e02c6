using CanSpecGen.Runtime;
using CanSpecGen.Spec.Codec;

namespace CanSpecGen.Cli.Output;

/// <summary>One decoded frame, or one byte-stream message, which has no frame.</summary>
internal sealed record Row(decimal? Time, CanFrame? Frame, byte[] Bytes, Reading Reading)
{
    /// <summary>The sender and the receiver, on a network that has addresses.</summary>
    public (string From, string To)? Route { get; init; }

    /// <summary>The identifier as candump prints it. That of an error frame has the error flag.</summary>
    public string? Id => Frame is { Kind: CanFrameKind.Error } error ? error.ToString().Split('#')[0] : Frame?.Id.ToString();

    public string? Kind =>
        Frame?.Kind switch
        {
            CanFrameKind.Remote => "remote",
            CanFrameKind.Error => "error",
            _ => null,
        };
}

internal interface IRowWriter
{
    /// <summary>Writes what comes before the first row.</summary>
    void Begin() { }

    void Write(Row row);
}
