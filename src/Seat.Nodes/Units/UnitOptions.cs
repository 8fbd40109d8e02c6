namespace Seat.Nodes;

/// <summary>How a seat-end unit is made and installed.</summary>
public sealed record UnitOptions
{
    /// <summary>The unit's own address.</summary>
    public required IPAddress Address { get; init; }

    /// <summary>What the unit is. Its hardware part number is the unit id of Hello. The node fills in the key revision.</summary>
    public required ConfigurationResponse Identity { get; init; }

    /// <summary>The makers of IFE nodes that the unit can work with.</summary>
    public required IReadOnlyList<IfeVendor> Vendors { get; init; }

    /// <summary>The only address whose invitations count.</summary>
    public IPAddress IfeAddress { get; init; } = SeatAddresses.Loopback(1);

    /// <summary>The network's ports.</summary>
    public SeatPorts Ports { get; init; } = new();

    /// <summary>How challenges are hashed.</summary>
    public AuthenticationProtocol Authentication { get; init; } = AuthenticationProtocol.Hmac;

    /// <summary>Gives the 14 bytes of each challenge, which must never repeat. The default is random digits.</summary>
    public Func<byte[]> NextChallenge { get; init; } = Challenges.RandomDigits;
}
