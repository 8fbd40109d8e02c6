namespace Seat.Nodes;

/// <summary>The passenger outlets of a seat power box: four of 110 V AC and four of 28 V DC.</summary>
[Flags]
public enum Outlets
{
    /// <summary>No outlet.</summary>
    None = 0,

    /// <summary>AC outlet A.</summary>
    AcA = 1,

    /// <summary>AC outlet B.</summary>
    AcB = 2,

    /// <summary>AC outlet C.</summary>
    AcC = 4,

    /// <summary>AC outlet D.</summary>
    AcD = 8,

    /// <summary>DC outlet A.</summary>
    DcA = 16,

    /// <summary>DC outlet B.</summary>
    DcB = 32,

    /// <summary>DC outlet C.</summary>
    DcC = 64,

    /// <summary>DC outlet D.</summary>
    DcD = 128,

    /// <summary>Every outlet.</summary>
    All = 255,
}

/// <summary>What the hardware of a seat power box is to do.</summary>
public sealed record PowerBoxOutputs
{
    /// <summary>The outlets that have power.</summary>
    public Outlets PoweredOutlets { get; init; }

    /// <summary>The 115 V AC to the seat actuators.</summary>
    public bool IsAcOutputOn { get; init; }

    /// <summary>The 28 V DC to the display.</summary>
    public bool IsDcOutputOn { get; init; }

    /// <summary>The internal fan.</summary>
    public bool IsFanOn { get; init; }

    /// <summary>Whether every in-use light is lit, rather than those of the outlets in use.</summary>
    public bool AreInUseLightsForcedOn { get; init; }

    /// <summary>What the outlets' indicators show: green, red or automatic.</summary>
    public OutletIndicationCommand Indication { get; init; } = OutletIndicationCommand.Automatic;

    /// <summary>The downstream Ethernet ports.</summary>
    public EthernetPortConfigurationResponse Ports { get; init; }
}
