namespace CanSpecGen.Runtime.Hosting;

/// <summary>Arithmetic on times at which something is due. Null is never.</summary>
public static class Deadlines
{
    /// <summary>The first of these times.</summary>
    public static TimeSpan? Earliest(params ReadOnlySpan<TimeSpan?> deadlines)
    {
        TimeSpan? earliest = null;
        foreach (TimeSpan? deadline in deadlines)
        {
            earliest = earliest is null || deadline < earliest ? deadline : earliest;
        }

        return earliest;
    }

    /// <summary>
    /// Whether a periodic job is due. If so, moves its deadline on by whole periods, so that it neither drifts nor makes up for lost time.
    /// </summary>
    public static bool TakeDue(ref TimeSpan? deadline, TimeSpan period, TimeSpan now)
    {
        if (deadline is not { } due || due > now)
        {
            return false;
        }

        ArgumentOutOfRangeException.ThrowIfLessThanOrEqual(period, TimeSpan.Zero);
        deadline = due + new TimeSpan((((now - due).Ticks / period.Ticks) + 1) * period.Ticks);
        return true;
    }

    /// <summary>The end of a delay. An infinite one, or one too long to add, never ends.</summary>
    internal static TimeSpan? After(TimeSpan now, TimeSpan delay) =>
        delay == Timeout.InfiniteTimeSpan || delay >= TimeSpan.MaxValue - now ? null : now + delay;
}
