namespace Seat.Nodes;

internal static class FlightPhases
{
    public static bool IsParked(this FlightPhase phase) => phase is FlightPhase.PreFlightGround or FlightPhase.PostFlightGround;
}
