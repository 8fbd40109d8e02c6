using System.CommandLine;
using CanAerospace.Nodes.Mdius;
using CanSpecGen.Cli.Avionics;
using CanSpecGen.Cli.Buses;
using Mdiu;

namespace CanSpecGen.Cli.Commands;

internal static class MdiuCommand
{
    public static Command Create(Terminal terminal)
    {
        Option<BusAddress?> bus = BusOptions.Bus("Where the MDIU is", isRequired: true);
        var node = new Option<int>("--node")
        {
            Description = "The node id that it has now.",
            HelpName = "ID",
            DefaultValueFactory = _ => 50,
        };
        var intervals = new Option<string[]>("--interval")
        {
            Description = "Sets how often an input is sent, as in AIN0=100ms or TC1=off. Repeat it for several.",
            HelpName = "SIGNAL=TIME",
        };
        var identifiers = new Option<string[]>("--identifier")
        {
            Description = "Sets a signal's identifier, as in DIN=1600. Repeat it for several.",
            HelpName = "SIGNAL=ID",
        };
        var distribution = new Option<int?>("--distribution") { Description = "Sets the identifier distribution code.", HelpName = "CODE" };
        var newNode = new Option<int?>("--new-node") { Description = "Sets the node id.", HelpName = "ID" };
        var bitrate = new Option<int?>("--bitrate")
        {
            Description = "Sets the bits a second. This comes last, as the MDIU then leaves the bus.",
            HelpName = "N",
        };
        var store = new Option<bool>("--store")
        {
            Description = "Stores the settings, but for the intervals, so that they outlast a restart.",
        };
        Option<TimeSpan?> timeout = ClientSession.TimeoutOption();
        var command = new Command("mdiu", "Identifies an MDIU, and changes its settings.")
        {
            bus,
            node,
            intervals,
            identifiers,
            distribution,
            newNode,
            store,
            bitrate,
            timeout,
        };
        command.SetAction(parsed =>
        {
            // All is checked before anything is sent, so that a slip leaves the unit as it was.
            int nodeId = MdiuChanges.Checked("--node", () => new StsRequest { NodeId = parsed.GetValue(node) }.NodeId);
            MdiuChange[] changes =
            [
                .. (parsed.GetValue(intervals) ?? []).Select(MdiuChanges.Interval),
                .. (parsed.GetValue(identifiers) ?? []).Select(MdiuChanges.Identifier),
                .. parsed.GetValue(distribution) is { } code ? [MdiuChanges.Distribution(code)] : Array.Empty<MdiuChange>(),
                .. parsed.GetValue(newNode) is { } id ? [MdiuChanges.NodeId(id)] : Array.Empty<MdiuChange>(),
                .. parsed.GetValue(store)
                    ? [new MdiuChange("The settings are stored.", client => client.Store())]
                    : Array.Empty<MdiuChange>(),
                .. parsed.GetValue(bitrate) is { } rate ? [MdiuChanges.Bitrate(rate)] : Array.Empty<MdiuChange>(),
            ];
            ClientSession.Run(parsed.GetRequiredValue(bus)!, parsed.GetValue(timeout), terminal, session =>
                ApplyAsync(session, nodeId, changes, terminal)
            );
        });
        return command;
    }

    private static async Task ApplyAsync(ClientSession session, int nodeId, MdiuChange[] changes, Terminal terminal)
    {
        MdiuClient client = null!;
        MdiuIdsResponse identity = await await session.StartAsync(() => (client = new MdiuClient(session.Node, nodeId)).Identify());
        terminal.Output.WriteLine(
            $"Node {nodeId} has header type {identity.HeaderType} and identifier distribution {identity.IdentifierDistribution}."
        );
        foreach (MdiuChange change in changes)
        {
            await await session.StartAsync(() => change.Apply(client));
            terminal.Output.WriteLine(change.Result);
        }
    }
}
