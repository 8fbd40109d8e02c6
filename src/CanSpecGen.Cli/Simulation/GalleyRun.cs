using CanSpecGen.Runtime;
using CanSpecGen.Runtime.Logs;
using Galley.Nodes.Simulation;

namespace CanSpecGen.Cli.Simulation;

internal sealed record FeederResult(int Id, FeederMeter Meter, IReadOnlyList<InsertTrack> Inserts, IReadOnlyList<TimeSpan> Waits)
{
    public bool IsOverloaded => Meter.Peak > Meter.Capacity;
}

/// <summary>Plays a scenario, and keeps what the story, the summary and the report need.</summary>
internal sealed class GalleyRun
{
    private static readonly TimeSpan s_second = TimeSpan.FromSeconds(1);

    // Long enough for the last change to be seen on the bus.
    private static readonly TimeSpan s_epilogue = TimeSpan.FromSeconds(5);

    // Longer than the MGCU keeps a silent insert's grant. A cycle that has not started by then never will.
    private static readonly TimeSpan s_patience = TimeSpan.FromSeconds(180);

    private readonly SimulatedGalley _galley;
    private readonly List<(ScenarioEvent Event, bool TookEffect)> _played = [];

    public GalleyRun(Scenario scenario, int seed, TextWriter? log)
    {
        (Scenario, Seed) = (scenario, seed);
        _galley = new SimulatedGalley(scenario.Capacities, scenario.Inserts, seed);
        Inserts = [.. _galley.Inserts.Values.Select(insert => new InsertTrack(insert, () => End))];
        _galley.Host.Bus.FrameSent += (TimeSpan time, CanFrame frame) =>
        {
            Frames++;
            log?.WriteLine(CandumpLog.Format(time, "can0", frame));
        };
        foreach (ScenarioEvent planned in scenario.Events)
        {
            bool isTooEarly =
                planned.Device is not null
                && planned.Kind is EventKind.Start or EventKind.Stop or EventKind.BusOff
                && planned.At < SimulatedGalley.PoweredUpBy;
            _galley.Host.At(isTooEarly ? SimulatedGalley.PoweredUpBy : planned.At, () => _played.Add((planned, Play(planned))));
        }
    }

    public Scenario Scenario { get; }

    public int Seed { get; }

    public IReadOnlyList<InsertTrack> Inserts { get; }

    public IReadOnlyList<(ScenarioEvent Event, bool TookEffect)> Played => _played;

    public TimeSpan End => _galley.Host.Now;

    public long Frames { get; private set; }

    /// <summary>The share of the time in which the bus was busy.</summary>
    public double BusLoad => _galley.Host.Bus.BusyTime / End;

    /// <summary>That share in the busiest whole second.</summary>
    public double PeakBusLoad { get; private set; }

    /// <summary>The results, once <see cref="Run"/> has returned.</summary>
    public IReadOnlyList<FeederResult> Feeders { get; private set; } = [];

    public void Run(TimeSpan? duration)
    {
        TimeSpan lastActivity = Scenario.Events.Select(planned => planned.At + planned.For.GetValueOrDefault()).DefaultIfEmpty().Max();
        TimeSpan Ending()
        {
            SimulatedInsert[] unfinished =
            [
                .. _galley.Inserts.Values.Where(insert => insert.Node is not null && insert.Process.Demand is not null),
            ];
            bool isCatering = Array.Exists(unfinished, insert => !insert.Process.IsWaiting && insert.Plan.Preset.CycleTime is not null);
            lastActivity = isCatering && End > lastActivity ? End : lastActivity;
            return lastActivity + (Array.Exists(unfinished, insert => insert.Process.IsWaiting) ? s_patience : s_epilogue);
        }

        while ((duration ?? Ending()) - End is { Ticks: > 0 } left)
        {
            TimeSpan busy = _galley.Host.Bus.BusyTime;
            _galley.Host.Run(left < s_second ? left : s_second);
            PeakBusLoad = Math.Max(PeakBusLoad, Math.Max((_galley.Host.Bus.BusyTime - busy) / s_second, duration < s_second ? BusLoad : 0));
        }

        Feeders = [.. ResultsByFeeder()];
    }

    public IEnumerable<(TimeSpan From, TimeSpan? To)> Outages(EventKind kind, int? device) =>
        _played
            .Where(played => played.TookEffect && played.Event.Kind == kind && played.Event.Device == device)
            .Select(played => (played.Event.At, played.Event.At + played.Event.For));

    private IEnumerable<FeederResult> ResultsByFeeder() =>
        from feeder in _galley.Meters.OrderBy(feeder => feeder.Key)
        let inserts = Inserts.Where(insert => insert.Plan.Feeder == feeder.Key).ToList()
        select new FeederResult(
            feeder.Key,
            feeder.Value,
            inserts,
            [.. inserts.SelectMany(insert => insert.Waits(End)).Select(wait => wait.To - wait.From)]
        );

    private bool Play(ScenarioEvent planned)
    {
        SimulatedInsert? insert = planned.Device is int device ? _galley.Inserts[device] : null;
        SimulatedUnit unit = insert ?? (SimulatedUnit)_galley.Mgcu;
        switch (planned.Kind)
        {
            case EventKind.Start:
                return insert is not null && insert.TryStart();
            case EventKind.Stop:
                insert?.Stop();
                return unit.Hosted is not null;
            case EventKind.BusOff:
                unit.BusOff();
                return unit.Hosted is not null;
            case EventKind.PowerOff:
                return unit.PowerOff(planned.For);
            default:
                unit.Disconnect(planned.For);
                return true;
        }
    }
}
