namespace Galley.Nodes.Simulation;

/// <summary>Adds up what a feeder's inserts really draw. It sees no frame, and nothing of the MGCU.</summary>
public sealed class FeederMeter
{
    private readonly List<(TimeSpan Time, int Load)> _readings = [(TimeSpan.Zero, 0)];

    internal FeederMeter(int capacity, SimulatedProcess[] loads)
    {
        Capacity = capacity;
        foreach (SimulatedProcess load in loads)
        {
            load.Changed += time => Record(time, loads.Sum(each => each.PowerDraw));
        }
    }

    /// <summary>The VA that the feeder can carry.</summary>
    public int Capacity { get; }

    /// <summary>The load in VA from each time on. Every change is here, however brief.</summary>
    public IReadOnlyList<(TimeSpan Time, int Load)> Readings => _readings;

    /// <summary>The highest load so far.</summary>
    public int Peak => _readings.Max(reading => reading.Load);

    private void Record(TimeSpan time, int load)
    {
        if (load != _readings[^1].Load)
        {
            _readings.Add((time, load));
        }
    }
}
