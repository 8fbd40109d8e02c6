namespace Seat.Nodes;

/// <summary>The hardware behind a passenger control unit or a lighting system.</summary>
public interface ICommonEquipment : IUnitEquipment
{
    /// <summary>The maker's status table, of up to 252 bytes.</summary>
    ReadOnlySpan<byte> Status { get; }
}

/// <summary>A unit with only the common message set: a passenger control unit or a lighting system.</summary>
/// <param name="options">How it is made and installed.</param>
/// <param name="equipment">Its hardware.</param>
/// <param name="store">Where updated keys and chains are kept.</param>
/// <param name="logger">Where security events go.</param>
public sealed class CommonUnit(UnitOptions options, ICommonEquipment equipment, INonVolatileStore store, ILogger? logger = null)
    : UnitNode(options, equipment, store, logger)
{
    internal override byte[] MakeStatus(StatusTable table) => new LruStatus { Status = equipment.Status }.ToArray();
}
