namespace Galley.Nodes;

/// <summary>How a transfer ended for one GAIN.</summary>
public enum TransferOutcome
{
    /// <summary>The block arrived whole.</summary>
    Done,

    /// <summary>The GAIN has no such block, or does not let it be written.</summary>
    InvalidBlock,

    /// <summary>The block is not the size that the GAIN expects.</summary>
    OutOfSpace,

    /// <summary>The GAIN refused: it is busy or in Error, the block is too large, or the pace does not suit it.</summary>
    Aborted,

    /// <summary>The GAIN gave a length or a pace that cannot be used.</summary>
    InvalidAnswer,

    /// <summary>The checksum was wrong.</summary>
    ChecksumError,

    /// <summary>The next frame did not come within the sequence timeout.</summary>
    TimedOut,

    /// <summary>The MGCU is in Error, lacks data transfer, or has 256 transfers waiting.</summary>
    Unavailable,
}

/// <summary>The end of a transfer with one GAIN.</summary>
/// <param name="Device">The GAIN. It is 0 for a multicast in which none took part.</param>
/// <param name="Outcome">How it ended.</param>
/// <param name="Block">The bytes of a download that is done. Read them with the block's <c>TryDecode</c>.</param>
public readonly record struct TransferResult(int Device, TransferOutcome Outcome, ReadOnlyMemory<byte> Block = default);
