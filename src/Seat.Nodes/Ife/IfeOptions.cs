using System.Security.Cryptography.X509Certificates;

namespace Seat.Nodes;

/// <summary>A unit that the IFE node expects.</summary>
/// <param name="Address">The unit's address.</param>
public sealed record InstalledUnit(IPAddress Address)
{
    /// <summary>The kind of unit. Without it, the address decides.</summary>
    public UnitKind? Kind { get; init; }

    /// <summary>The only hardware part number that may connect from this address. Without it, any for which there is a key.</summary>
    public string? UnitId { get; init; }

    /// <summary>Up to three characters for Seat_Number_Response, such as 12A.</summary>
    public string SeatNumber { get; init; } = "";
}

/// <summary>How an IFE node is installed.</summary>
public sealed record IfeOptions
{
    /// <summary>The server certificate with its private key, then any intermediates to send with it.</summary>
    public required IReadOnlyList<X509Certificate2> Certificates { get; init; }

    /// <summary>The units. No other address may connect.</summary>
    public required IReadOnlyList<InstalledUnit> Units { get; init; }

    /// <summary>The node's own address.</summary>
    public IPAddress Address { get; init; } = SeatAddresses.Loopback(1);

    /// <summary>Where Status_Request goes. Without it, to each connected unit in turn.</summary>
    public IPAddress? BroadcastAddress { get; init; }

    /// <summary>The network's ports.</summary>
    public SeatPorts Ports { get; init; } = new();

    /// <summary>The LRU file name: three characters for the maker and five for the type.</summary>
    public string FileName { get; init; } = "CSGIFE01";

    /// <summary>Gives the 14 bytes of each challenge, which must never repeat. The default is random digits.</summary>
    public Func<byte[]> NextChallenge { get; init; } = Challenges.RandomDigits;
}
