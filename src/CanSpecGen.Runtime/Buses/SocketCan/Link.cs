namespace CanSpecGen.Runtime.Buses.SocketCan;

/// <summary>A network interface as the kernel describes it at one moment.</summary>
internal sealed record Link(string Name, int Index, ushort HardwareType, uint Flags)
{
    // From linux/if_arp.h and linux/if.h.
    private const ushort CanHardware = 280;
    private const uint Up = 0x1;
    private const uint Running = 0x40;
    private const uint Carrier = 0x1_0000;

    public bool IsCan => HardwareType == CanHardware;

    public bool IsUp => (Flags & Up) != 0;

    /// <summary>Whether frames can go. A controller has no carrier while it is bus-off, and the kernel then discards them unreported.</summary>
    public bool IsReady => IsCan && (Flags & (Up | Running | Carrier)) == (Up | Running | Carrier);

    /// <summary>Finds a CAN interface that is up, or says what to do.</summary>
    public static Link Require(string name) =>
        Netlink.Find(name) switch
        {
            null => throw new IOException(Advice.Missing(name)),
            { IsCan: false } => throw new IOException(Advice.NotCan(name)),
            { IsUp: false } => throw new IOException(Advice.Down(name)),
            Link link => link,
        };
}
