namespace Seat.Nodes.Simulation;

/// <summary>A passenger control unit or a lighting system whose status and faults are set by hand.</summary>
public sealed class SimulatedEquipment : ICommonEquipment
{
    /// <summary>The status table.</summary>
    public ReadOnlyMemory<byte> Status { get; set; } = new byte[1];

    /// <summary>The active faults.</summary>
    public HashSet<int> Faults { get; } = [];

    ReadOnlySpan<byte> ICommonEquipment.Status => Status.Span;

    IReadOnlyCollection<int> IUnitEquipment.ActiveFaults => Faults;
}
