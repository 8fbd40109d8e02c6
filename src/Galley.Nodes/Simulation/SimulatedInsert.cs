using Microsoft.Extensions.Logging;

namespace Galley.Nodes.Simulation;

/// <summary>Where an insert of some kind is installed.</summary>
/// <param name="Device">Its device id.</param>
/// <param name="Feeder">Its feeder.</param>
/// <param name="Preset">Its kind.</param>
/// <param name="IsPrimary">Whether it may cater without an MGCU.</param>
public sealed record InsertPlan(int Device, int Feeder, InsertPreset Preset, bool IsPrimary = false)
{
    /// <summary>What the MGCU is told of it.</summary>
    public InstalledInsert Installed =>
        new(Device, Preset.Options.Thresholds.StandbyPower, IsPrimary ? Preset.Options.Thresholds.FallbackPower : null);
}

/// <summary>An insert in a <see cref="SimulatedGalley"/>.</summary>
public sealed class SimulatedInsert : SimulatedUnit
{
    private readonly ILogger? _logger;

    internal SimulatedInsert(SimulatedHost host, InsertPlan plan, TimeSpan startsAt, ILogger? logger)
        : base(host, $"GAIN {plan.Device}", startsAt) =>
        (Plan, _logger, Process) = (plan, logger, new SimulatedProcess(plan.Preset.Options.Thresholds.StandbyPower));

    /// <summary>Raised when its node has changed. Its process tells of its load.</summary>
    public event Action? Changed;

    /// <summary>What and where it is.</summary>
    public InsertPlan Plan { get; }

    /// <summary>Its catering process, which knows what it really draws.</summary>
    public SimulatedProcess Process { get; }

    /// <summary>Its node, while it has power.</summary>
    public GainNode? Node { get; private set; }

    /// <summary>Switches it on and starts a cycle, by default its preset's. It returns false if it has no power, is unfit or is in a cycle.</summary>
    public bool TryStart(IEnumerable<CateringStep>? steps = null)
    {
        bool isStarted = false;
        Hosted?.Invoke(now =>
        {
            Node?.SwitchOn(now);
            isStarted =
                Node?.State is not (GainState.Maintenance or GainState.Error) && Process.TryStart(steps ?? [Plan.Preset.Cycle], now);
        });
        return isStarted;
    }

    /// <summary>Stops its cycle.</summary>
    public void Stop() => Hosted?.Invoke(now => Node?.Abort(now));

    private protected override ICanNode PowerUp(TimeSpan? timeWithoutPower)
    {
        var equipment = new GainEquipment(PinStraps.For(Plan.Device, Plan.Feeder, Plan.IsPrimary), Store, Process)
        {
            TimeWithoutPower = timeWithoutPower,
        };
        Node = new GainNode(Plan.Preset.Options, equipment, _logger);
        Node.Changed += () => Changed?.Invoke();
        return Node;
    }

    private protected override void OnPowerLost()
    {
        Node = null;
        Process.LosePower(Host.Now);
    }
}
