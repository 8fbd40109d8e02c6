namespace CanSpecGen.Runtime;

/// <summary>The control bits of a CAN FD frame, numbered as in SocketCAN.</summary>
[Flags]
public enum CanFdOptions : byte
{
    /// <summary>Neither bit is set.</summary>
    None = 0,

    /// <summary>The payload travels at the data bit rate.</summary>
    BitRateSwitch = 1,

    /// <summary>The sender is error passive.</summary>
    ErrorStateIndicator = 2,
}
