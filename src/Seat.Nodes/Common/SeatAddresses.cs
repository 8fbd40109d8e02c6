using System.Net.Sockets;

namespace Seat.Nodes;

/// <summary>The kinds of seat-end unit.</summary>
public enum UnitKind
{
    /// <summary>A seat power box (SPB).</summary>
    PowerBox,

    /// <summary>A seat actuator controller (SAC).</summary>
    ActuatorController,

    /// <summary>An in-seat lighting system.</summary>
    Lighting,

    /// <summary>A passenger control unit (PCU).</summary>
    PassengerControl,
}

/// <summary>The address plan of ARINC 854, table 1.</summary>
public static class SeatAddresses
{
    /// <summary>127.0.237.x, which stands in on loopback for the aircraft's subnet.</summary>
    public static IPAddress Loopback(byte host) => new([127, 0, 237, host]);

    /// <summary>The kind of unit that the last byte of an address is set aside for, if any.</summary>
    public static UnitKind? KindOf(IPAddress address) =>
        address.GetAddressBytes()[^1] switch
        {
            >= 8 and <= 14 => UnitKind.PowerBox,
            >= 15 and <= 21 => UnitKind.ActuatorController,
            >= 22 and <= 28 => UnitKind.Lighting,
            >= 29 and <= 42 => UnitKind.PassengerControl,
            _ => null,
        };

    internal static IPAddress Require(IPAddress address) =>
        address.AddressFamily == AddressFamily.InterNetwork && !address.Equals(IPAddress.Any)
            ? address
            : throw new ArgumentException($"A node needs an IPv4 address of its own, and {address} is none.", nameof(address));
}
