namespace Seat.Nodes;

/// <summary>The hardware behind a seat power box.</summary>
public interface IPowerBoxEquipment : IUnitEquipment
{
    /// <summary>The maker's status table, of 13 bytes.</summary>
    ReadOnlySpan<byte> Status { get; }

    /// <summary>The temperature near the case, in °C.</summary>
    int Temperature { get; }

    /// <summary>The time of one turn of the fan, or null if none is sensed.</summary>
    TimeSpan? FanPeriod { get; }

    /// <summary>The outlets with something plugged in.</summary>
    Outlets OutletsInUse { get; }

    /// <summary>The outlets that the aircraft's tri-state discrete allows. No command can switch on another.</summary>
    Outlets PermittedOutlets { get; }

    /// <summary>The SHA-256 of the installed software, in 32 bytes.</summary>
    ReadOnlySpan<byte> SoftwareDigest { get; }

    /// <summary>Its part number, of up to 16 ASCII characters.</summary>
    string SoftwarePartNumber { get; }

    /// <summary>The most bytes of software that there is room for.</summary>
    int SoftwareCapacity { get; }

    /// <summary>Called at the start, and whenever an output is to change.</summary>
    void Apply(PowerBoxOutputs outputs);

    /// <summary>Replaces the software with a whole load. Returns null, or the error for Download_NAK.</summary>
    LoadError? Install(ReadOnlySpan<byte> software);
}
