namespace Galley.Nodes;

/// <summary>The times on which the two sides must agree for a feeder to be safe. docs/galley-power.md derives them.</summary>
internal static class PowerTimes
{
    /// <summary>Equipment rides through a power interrupt up to this long (NSD350 3.7).</summary>
    public static readonly TimeSpan RideThrough = TimeSpan.FromMilliseconds(200);

    /// <summary>NSD350-V-25-36-690.</summary>
    public static readonly TimeSpan Shedding = TimeSpan.FromSeconds(3);

    /// <summary>A GAIN that has been unheard for longer, over one or more power interrupts, gives up its grant.</summary>
    public static readonly TimeSpan LongestKeptGrant = GainSize.Size2.GetResumeTime() + TimeSpan.FromSeconds(10);

    /// <summary>The MGCU keeps a silent GAIN's grant reserved for longer than that.</summary>
    public static TimeSpan SilentReservation(PresenceRule rule) => LongestKeptGrant + rule.AbsenceTime + Listening(rule);

    /// <summary>How long a restarted MGCU waits for each GAIN's first life pulse.</summary>
    public static TimeSpan Listening(PresenceRule rule) => rule.PulseTimeout * 1.25;

    /// <summary>
    /// How long a primary waits for its fallback power. The MGCU may fail just before it would have missed the primary, come back just
    /// before the others would have missed it, and fail again while listening. The others then miss it, and shed.
    /// </summary>
    public static TimeSpan Hold(PresenceRule rule) => (3 * rule.AbsenceTime) + Listening(rule) + Shedding + NodeTimers.FrameLifetime;
}
