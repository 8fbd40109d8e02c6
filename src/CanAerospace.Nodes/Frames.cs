namespace CanAerospace.Nodes;

/// <summary>What all CANaerospace frames have in common, whichever message they are.</summary>
internal static class Frames
{
    public const int AllNodes = 0;

    public static IReadOnlyList<CanFilter> Everything { get; } = [new(CanId.Standard(0), 0), new(CanId.Extended(0), 0)];

    public static MessageHeader? HeaderOf(in CanFrame frame) =>
        frame is { IsFd: false, Kind: CanFrameKind.Data }
        && frame.Length >= MessageHeader.MaxLength
        && MessageHeader.TryDecode(frame.Data[..MessageHeader.MaxLength], out MessageHeader header)
            ? header
            : null;

    /// <summary>The frame without the bytes beyond those of its data type. Some senders fill every frame to 8.</summary>
    public static CanFrame Unpadded(in CanFrame frame)
    {
        if (HeaderOf(frame) is { } header)
        {
            for (int length = frame.Length; length >= MessageHeader.MaxLength; length--)
            {
                if (MessageData.Fits(header.DataType, length - MessageHeader.MaxLength))
                {
                    return length == frame.Length ? frame : new CanFrame(frame.Id, frame.Data[..length]);
                }
            }
        }

        return frame;
    }

    /// <summary>The frame with its sender and its message code filled in.</summary>
    public static CanFrame Stamped(in CanFrame frame, int nodeId, int messageCode)
    {
        MessageHeader header = HeaderOf(frame) ?? throw new ArgumentException($"{frame} has no CANaerospace header.");
        Span<byte> bytes = stackalloc byte[frame.Length];
        frame.Data.CopyTo(bytes);
        (header with { NodeId = nodeId, MessageCode = messageCode }).Encode(bytes);
        return new CanFrame(frame.Id, bytes);
    }

    public static int NextCode(int messageCode) => (messageCode + 1) & byte.MaxValue;

    // Nodes that answered a broadcast at once would send different bytes under one identifier, and destroy each other's frames.
    public static TimeSpan DelayOfAnswer(int addressed, int nodeId) =>
        addressed == AllNodes ? nodeId * TimeSpan.FromMicroseconds(300) : TimeSpan.Zero;
}
