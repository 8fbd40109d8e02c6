namespace Seat.Nodes;

/// <summary>The ports of a seat network. The defaults are those of ARINC 854, 3.6.</summary>
/// <param name="WebSocket">The TCP port on which the IFE node listens.</param>
/// <param name="IfeUdp">The UDP port that the IFE node sends from.</param>
/// <param name="UnitUdp">The UDP port on which a unit listens.</param>
public sealed record SeatPorts(int WebSocket = 24443, int IfeUdp = 24924, int UnitUdp = 24925);
