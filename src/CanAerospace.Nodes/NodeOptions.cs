namespace CanAerospace.Nodes;

/// <summary>The settings of an <see cref="AerospaceNode"/>.</summary>
public sealed record NodeOptions
{
    /// <summary>What the node answers to IDS, apart from the header, which is filled in.</summary>
    public IdsResponse Identification { get; init; }

    /// <summary>How long a peer has for each frame of a service. The standard says 100 ms; a slow gateway needs more.</summary>
    public TimeSpan ResponseTime { get; init; } = TimeSpan.FromMilliseconds(100);

    /// <summary>The pause between the data frames of a transfer. Without one, they would keep XOFF and every parameter off the bus.</summary>
    public TimeSpan TransferSpacing { get; init; } = TimeSpan.FromMicroseconds(500);

    /// <summary>What each further redundancy channel adds to an identifier. Change it with a spec that does.</summary>
    public uint RedundancyOffset { get; init; } = OffsetInSpec;

    /// <summary>Whether minor frame 0 begins anew with each NSS that is received or sent. Otherwise it begins at time zero.</summary>
    public bool AlignsScheduleToNss { get; init; }

    internal static uint OffsetInSpec { get; } =
        (default(HeadingAngle) with { RedundancyChannel = 2 }).Id.Value - default(HeadingAngle).Id.Value;
}
