namespace Galley.Nodes.Simulation;

/// <summary>Adds up what a feeder's inserts really draw. It sees no frame, and nothing of the MGCU.</summary>
public sealed class FeederMeter
{
    private readonly List<(TimeSpan Time, int Load)> _readings = [(TimeSpan.Zero, 0)];
    private readonly List<ICateringProcess> _loads;

    internal FeederMeter(int capacity, SimulatedProcess[] loads)
    {
        (Capacity, _loads) = (capacity, [.. loads]);
        foreach (SimulatedProcess load in loads)
        {
            load.Changed += Record;
        }
    }

    /// <summary>The VA that the feeder can carry.</summary>
    public int Capacity { get; }

    /// <summary>The load in VA from each time on. Every change is here, however brief.</summary>
    public IReadOnlyList<(TimeSpan Time, int Load)> Readings => _readings;

    /// <summary>The highest load so far.</summary>
    public int Peak => _readings.Max(reading => reading.Load);

    /// <summary>Puts a process of your own on the meter. Give the result to your node in its place.</summary>
    public ICateringProcess Watch(ICateringProcess process)
    {
        _loads.Add(process);
        return new Watched(process, this);
    }

    private void Record(TimeSpan time)
    {
        int load = _loads.Sum(each => each.PowerDraw);
        if (load != _readings[^1].Load)
        {
            _readings.Add((time, load));
        }
    }

    private sealed class Watched(ICateringProcess process, FeederMeter meter) : ICateringProcess
    {
        public PowerDemand? Demand => process.Demand;

        public int PowerDraw => process.PowerDraw;

        public TimeSpan? Deadline => process.Deadline;

        public void Advance(TimeSpan now)
        {
            process.Advance(now);
            meter.Record(now);
        }

        public void Limit(int power, TimeSpan now)
        {
            process.Limit(power, now);
            meter.Record(now);
        }

        public void Abort(TimeSpan now)
        {
            process.Abort(now);
            meter.Record(now);
        }
    }
}
