namespace Seat.Nodes.Simulation;

/// <summary>
/// Up to three seats, whose axes run from 0 to 100 % in five seconds. A seat's status table is a byte with 1 for motion and 2 for
/// massage, then each axis as it last stood still. The global table has a byte for the lights and signs.
/// </summary>
public sealed class SimulatedSeat : ISeatEquipment
{
    private readonly SeatMechanism[] _seats;
    private TimeSpan? _now;

    /// <summary>Makes seats that stand upright.</summary>
    public SimulatedSeat(int seatCount = 1)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(seatCount, 1);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(seatCount, 3);
        _seats = [.. Enumerable.Range(0, seatCount).Select(_ => new SeatMechanism())];
    }

    /// <summary>The active faults.</summary>
    public HashSet<int> Faults { get; } = [];

    /// <summary>What the lights and signs show.</summary>
    public SuiteState Suite { get; private set; } = new();

    /// <summary>The data of the latest Light_Control.</summary>
    public ReadOnlyMemory<byte> LightData { get; private set; }

    /// <inheritdoc/>
    public int SeatCount => _seats.Length;

    /// <inheritdoc/>
    public SacStatus Status => SacStatus.SelfTestPassed | (Faults.Count > 0 ? SacStatus.FaultDataReady : 0);

    IReadOnlyCollection<int> IUnitEquipment.ActiveFaults => Faults;

    /// <summary>Where an axis is, in percent.</summary>
    public double PositionOf(int seat, SeatAxis axis) => _seats[seat].PositionOf(axis);

    byte[] ISeatEquipment.ReadStatus(StatusTable table) =>
        table switch
        {
            StatusTable.Global => [Signs()],
            StatusTable.All => [Signs(), .. _seats.SelectMany(seat => seat.Status)],
            _ => _seats.ElementAtOrDefault(table - StatusTable.Passenger1)?.Status ?? [],
        };

    void ISeatEquipment.StartMotion(int seat, SeatCommand command) => _seats[seat].Start(command);

    void ISeatEquipment.StopMotion(int seat, SeatCommand command) => _seats[seat].Stop(command);

    void ISeatEquipment.Perform(int seat, SeatCommand command) => _seats[seat].Perform(command);

    void ISeatEquipment.Show(SuiteState suite) => Suite = suite;

    void ISeatEquipment.ControlLights(ReadOnlySpan<byte> data) => LightData = data.ToArray();

    void IUnitEquipment.Advance(TimeSpan now)
    {
        Array.ForEach(_seats, seat => seat.Move(now - (_now ?? now)));
        _now = now;
    }

    private byte Signs() =>
        (byte)((Suite.AreLightsOn || Suite.IsSmokeDetected ? 1 : 0) | (Suite.IsDoNotDisturbOn ? 2 : 0) | (Suite.IsAttendantCalled ? 4 : 0));
}
