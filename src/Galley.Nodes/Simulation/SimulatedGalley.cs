using Microsoft.Extensions.Logging;

namespace Galley.Nodes.Simulation;

/// <summary>An MGCU and its inserts on a virtual bus. Schedule what happens with the host's <c>At</c>, and then call its <c>Run</c>.</summary>
public sealed class SimulatedGalley
{
    /// <summary>NSD350-V-25-36-104.</summary>
    public const int Bitrate = 125_000;

    /// <summary>The time by which every insert has powered up.</summary>
    public static readonly TimeSpan PoweredUpBy = TimeSpan.FromMilliseconds(500);

    /// <summary>Builds a galley. The MGCU powers up at time 0, and the inserts soon after.</summary>
    /// <param name="capacities">Each feeder's VA, by its id.</param>
    /// <param name="inserts">The inserts.</param>
    /// <param name="seed">Picks when each insert powers up.</param>
    /// <param name="adjust">Changes the MGCU's options.</param>
    /// <param name="logger">Where the nodes log.</param>
    /// <exception cref="ArgumentException">The MGCU refuses the installation.</exception>
    public SimulatedGalley(
        IReadOnlyDictionary<int, int> capacities,
        IReadOnlyList<InsertPlan> inserts,
        int seed = 0,
        Func<MgcuOptions, MgcuOptions>? adjust = null,
        ILogger? logger = null
    )
    {
        ArgumentNullException.ThrowIfNull(capacities);
        if (inserts.FirstOrDefault(insert => !capacities.ContainsKey(insert.Feeder)) is { } stray)
        {
            throw new ArgumentException($"Insert {stray.Device} is on feeder {stray.Feeder}, which has no capacity.", nameof(inserts));
        }

        var options = new MgcuOptions
        {
            Feeders =
            [
                .. capacities.Select(feeder => new FeederPlan(
                    feeder.Key,
                    feeder.Value,
                    [.. inserts.Where(insert => insert.Feeder == feeder.Key).Select(insert => insert.Installed)]
                )),
            ],
        };
        options = adjust?.Invoke(options) ?? options;
        options.Check();

        var random = new Random(seed);
        Host = new SimulatedHost(Bitrate, seed, logger);
        Mgcu = new SimulatedMgcu(Host, options, logger);
        Inserts = inserts.ToDictionary(
            plan => plan.Device,
            plan => new SimulatedInsert(Host, plan, TimeSpan.FromMilliseconds(random.Next((int)PoweredUpBy.TotalMilliseconds)), logger)
        );
        Meters = capacities.ToDictionary(
            feeder => feeder.Key,
            feeder => new FeederMeter(
                feeder.Value,
                [.. Inserts.Values.Where(insert => insert.Plan.Feeder == feeder.Key).Select(insert => insert.Process)]
            )
        );
    }

    /// <summary>The clock and the bus.</summary>
    public SimulatedHost Host { get; }

    /// <summary>The controller.</summary>
    public SimulatedMgcu Mgcu { get; }

    /// <summary>The inserts, by device id.</summary>
    public IReadOnlyDictionary<int, SimulatedInsert> Inserts { get; }

    /// <summary>A meter on each feeder, by its id.</summary>
    public IReadOnlyDictionary<int, FeederMeter> Meters { get; }
}

/// <summary>The MGCU of a <see cref="SimulatedGalley"/>.</summary>
public sealed class SimulatedMgcu : SimulatedUnit
{
    private readonly MgcuOptions _options;
    private readonly ILogger? _logger;

    internal SimulatedMgcu(SimulatedHost host, MgcuOptions options, ILogger? logger)
        : base(host, "MGCU", TimeSpan.Zero) => (_options, _logger) = (options, logger);

    /// <summary>Its node, while it has power.</summary>
    public MgcuNode? Node { get; private set; }

    private protected override ICanNode PowerUp(TimeSpan? timeWithoutPower) => Node = new MgcuNode(_options, Store, logger: _logger);

    private protected override void OnPowerLost() => Node = null;
}
