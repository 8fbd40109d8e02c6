namespace Seat.Nodes.Simulation;

/// <summary>What moves in a <see cref="SimulatedSeat"/>, and which way is 100 %.</summary>
public enum SeatAxis
{
    /// <summary>The headrest, up.</summary>
    Headrest,

    /// <summary>The backrest, reclined.</summary>
    Backrest,

    /// <summary>The backrest, angled.</summary>
    BackrestTilt,

    /// <summary>The armrests, down.</summary>
    Armrests,

    /// <summary>The seat pan, longer.</summary>
    PanLength,

    /// <summary>The seat pan, up.</summary>
    PanAngle,

    /// <summary>The legrest, up.</summary>
    Legrest,

    /// <summary>The legrest, out.</summary>
    LegrestLength,

    /// <summary>The seat, forward.</summary>
    Translation,

    /// <summary>The seat, toward the aisle.</summary>
    Tracking,

    /// <summary>The upper lumbar bag, inflated.</summary>
    UpperLumbar,

    /// <summary>The lower lumbar bag, inflated.</summary>
    LowerLumbar,

    /// <summary>The pillow, inflated.</summary>
    Pillow,
}
