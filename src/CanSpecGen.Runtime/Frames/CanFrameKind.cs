namespace CanSpecGen.Runtime;

/// <summary>What a <see cref="CanFrame"/> is.</summary>
public enum CanFrameKind : byte
{
    /// <summary>A frame that carries a payload.</summary>
    Data,

    /// <summary>A request for the frame with the same identifier.</summary>
    Remote,

    /// <summary>A controller's report of a bus error, in SocketCAN's layout.</summary>
    Error,
}
