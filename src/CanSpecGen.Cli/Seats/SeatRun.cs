using System.Net;
using Arinc854;
using CanSpecGen.Runtime.Storage;
using Microsoft.Extensions.Logging;
using Seat.Nodes;
using Seat.Nodes.Simulation;

namespace CanSpecGen.Cli.Seats;

/// <summary>The nodes of a plan, each on its own sockets.</summary>
internal sealed class SeatRun : IAsyncDisposable
{
    private static readonly TimeSpan s_lookPeriod = TimeSpan.FromMilliseconds(10);

    private readonly SeatPlan _plan;
    private readonly Dictionary<IPAddress, UnitNode> _units = [];
    private readonly Dictionary<IPAddress, IUnitEquipment> _equipment = [];
    private readonly Dictionary<SeatNode, SocketHost> _hosts = [];

    public SeatRun(SeatPlan plan, Transcript transcript)
    {
        _plan = plan;
        if (plan.Ife is { } ife)
        {
            Ife = new IfeNode(ife.Options, ife.Keys, transcript.LoggerFor(ife.Options.Address))
            {
                FlightMode = new AirplaneFlightMode { FlightPhase = ife.Phase },
            };
            transcript.Listen(Ife);
        }

        foreach (UnitPlan unit in plan.Units)
        {
            transcript.Listen(_units[unit.Options.Address] = Make(unit, transcript.LoggerFor(unit.Options.Address)));
        }
    }

    public IfeNode? Ife { get; }

    public IReadOnlyCollection<UnitNode> Units => _units.Values;

    /// <summary>How the triggered updates end. All have ended once the run is disposed.</summary>
    public Task<UpdateOutcome[]> Updates { get; private set; } = Task.FromResult<UpdateOutcome[]>([]);

    /// <summary>Ends only if a node fails.</summary>
    public Task Failure => Task.WhenAny(_hosts.Values.Select(host => host.Completion)).Unwrap();

    public static async Task Until(Func<bool> condition, CancellationToken stop)
    {
        while (!condition())
        {
            await Task.Delay(s_lookPeriod, stop).ConfigureAwait(false);
        }
    }

    /// <param name="seed">Picks the order of power-up. Without it, the IFE node is last.</param>
    public async Task Start(int? seed)
    {
        SeatNode[] nodes = [.. Units, .. Ife is null ? [] : new SeatNode[] { Ife }];
        if (seed is int chosen)
        {
            new Random(chosen).Shuffle(nodes);
        }

        foreach (SeatNode node in nodes)
        {
            _hosts[node] = await SocketHost.StartAsync(node).ConfigureAwait(false);
        }
    }

    /// <summary>Triggers the updates for every unit. A unit takes the chain before the key.</summary>
    public Task<UpdateOutcome[]> Maintain()
    {
        IEnumerable<Task<UpdateOutcome>> Trigger(RemoteUnit unit) =>
            _plan.Ife!.NewChain is { } chain ? [unit.UpdateTrustChainAsync(chain), unit.UpdateKeyAsync()] : [unit.UpdateKeyAsync()];

        return Updates = _hosts.ContainsKey(Ife!)
            ? WithIfe(ife => Task.WhenAll([.. ife.Units.SelectMany(Trigger)]))
            : Task.WhenAll([.. Ife!.Units.SelectMany(Trigger)]);
    }

    public T WithIfe<T>(Func<IfeNode, T> action) => _hosts[Ife!].Invoke(() => action(Ife!));

    public void WithEquipment<T>(IPAddress address, Action<T> action)
        where T : IUnitEquipment => _hosts[_units[address]].Invoke(() => action((T)_equipment[address]));

    /// <summary>Sends a message as soon as its connection is open, and holds it if it is to be held.</summary>
    public async Task Play(SeatEvent happening, CancellationToken stop)
    {
        SocketHost host = _hosts[happening.IsFromIfe ? Ife! : _units[happening.Unit]];
        Conversation conversation = happening.IsFromIfe ? Ife!.UnitAt(happening.Unit).Conversation : _units[happening.Unit].Conversation;
        await Until(
                () =>
                    host.Invoke(() => happening.Hold is null ? conversation.Send(happening.Message) : conversation.Hold(happening.Message)),
                stop
            )
            .ConfigureAwait(false);
        if (happening.Hold is { } hold)
        {
            await Task.Delay(hold, stop).ConfigureAwait(false);
            host.Invoke(() => conversation.Release(happening.Message));
        }
    }

    public async ValueTask DisposeAsync() =>
        await Task.WhenAll([.. _hosts.Values.Select(host => host.DisposeAsync().AsTask())]).ConfigureAwait(false);

    private static INonVolatileStore OpenStore(string? path) => path is null ? new MemoryStore() : new FileStore(path);

    private UnitNode Make(UnitPlan plan, ILogger logger)
    {
        T Keep<T>(T equipment)
            where T : IUnitEquipment => (T)(_equipment[plan.Options.Address] = equipment);

        try
        {
            return plan.Kind switch
            {
                UnitKind.ActuatorController => new SeatActuatorController(
                    plan.Options,
                    Keep(new SimulatedSeat()),
                    OpenStore(plan.StorePath),
                    logger
                ),
                UnitKind.PowerBox => new SeatPowerBox(plan.Options, Keep(new SimulatedPowerBox()), OpenStore(plan.StorePath), logger),
                _ => new CommonUnit(plan.Options, Keep(new SimulatedEquipment()), OpenStore(plan.StorePath), logger),
            };
        }
        catch (Exception fault) when (fault is InvalidDataException or NotSupportedException)
        {
            throw new ToolException($"the unit {plan.Options.Address} cannot start. {fault.Message}");
        }
    }
}
