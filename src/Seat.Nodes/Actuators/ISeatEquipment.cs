namespace Seat.Nodes;

/// <summary>The hardware behind a seat actuator controller.</summary>
public interface ISeatEquipment : IUnitEquipment
{
    /// <summary>How many seats there are. A command for another is refused.</summary>
    int SeatCount { get; }

    /// <summary>The global status.</summary>
    SacStatus Status { get; }

    /// <summary>The maker's part of a status table, of up to 250 bytes. A change in that of <see cref="StatusTable.All"/> is reported.</summary>
    byte[] ReadStatus(StatusTable table);

    /// <summary>Starts a function that lasts while its button is held. A code that the spec does not list is taken for one.</summary>
    void StartMotion(int seat, SeatCommand command);

    /// <summary>Stops it: the button is released, its repeats have stopped for 300 ms, or the connection has ended.</summary>
    void StopMotion(int seat, SeatCommand command);

    /// <summary>Carries out a one-touch function.</summary>
    void Perform(int seat, SeatCommand command);

    /// <summary>Called when anything that the suite shows has changed.</summary>
    void Show(SuiteState suite);

    /// <summary>Called for Light_Control, whose data is the maker's.</summary>
    void ControlLights(ReadOnlySpan<byte> data) { }
}
