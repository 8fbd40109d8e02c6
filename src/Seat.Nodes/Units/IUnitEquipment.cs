namespace Seat.Nodes;

/// <summary>The hardware behind any unit. The node reads it every 50 ms and after each event, and reports what has changed.</summary>
public interface IUnitEquipment
{
    /// <summary>The codes of the active faults: 0 to 255, or to 65535 in a seat power box.</summary>
    IReadOnlyCollection<int> ActiveFaults { get; }

    /// <summary>Called with the host's time before the equipment is read or commanded.</summary>
    void Advance(TimeSpan now) { }

    /// <summary>The IFE node has powered up: forget the faults that were latched, and test again.</summary>
    void RestartMonitoring() { }

    /// <summary>Called for each Airplane_Flight_Mode.</summary>
    void OnFlightMode(AirplaneFlightMode mode) { }
}
