namespace Galley.Nodes;

/// <summary>A feeder's free power from now on, as steps in time.</summary>
internal sealed class PowerForecast
{
    private readonly SortedList<TimeSpan, int> _changes = [];

    public PowerForecast(int freePower, IEnumerable<ExpectedRelease> releases)
    {
        Change(TimeSpan.Zero, freePower);
        foreach (ExpectedRelease release in releases)
        {
            Change(release.After, release.Power);
        }
    }

    /// <summary>The first time from which this much power is free for this long. Null is never, and for a duration for ever.</summary>
    public TimeSpan? FirstFit(int power, TimeSpan? duration)
    {
        TimeSpan? start = null;
        int free = 0;
        foreach ((TimeSpan time, int change) in _changes)
        {
            if (start + duration <= time)
            {
                break;
            }

            free += change;
            start = power <= 0 || free >= power ? start ?? time : null;
        }

        return start;
    }

    public void Book(int power, TimeSpan start, TimeSpan? duration)
    {
        Change(start, -Math.Max(0, power));
        if (start + duration is { } end)
        {
            Change(end, Math.Max(0, power));
        }
    }

    private void Change(TimeSpan time, int power) => _changes[time] = _changes.GetValueOrDefault(time) + power;
}
