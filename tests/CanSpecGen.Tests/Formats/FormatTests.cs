using System.Security.Cryptography.X509Certificates;
using CanAerospace.Nodes;
using CanAerospace.Nodes.Simulation;
using CanSpecGen.Cli.Galleys;
using CanSpecGen.Cli.Seats;
using CanSpecGen.Runtime.Hosting;
using CanSpecGen.Runtime.Storage;
using CanSpecGen.Spec.Codec;
using CanSpecGen.Tests.Cli;
using CanSpecGen.Tests.Seats;
using Galley.Nodes;
using Galley.Nodes.Simulation;
using Nsd350;
using Seat.Nodes;

namespace CanSpecGen.Tests.Formats;

/// <summary>
/// A sample of each format that users keep, as released. Never edit one: a new version of a format gets a new folder.
/// The stores were written from the layouts in the docs, without our writer.
/// </summary>
public sealed class FormatTests : IDisposable
{
    private readonly Scratch _scratch = new();

    [Fact]
    public void A_spec_and_a_log_give_the_same_line() =>
        Assert.Equal(
            """{"time":1.500000,"id":"0BD80A24","data":"311EF850","message":"HEATER_STATUS","fields":{"device":9,"mode":"Boiling","lid_open":true,"power":1500,"temperature":-12.3},"problems":[]}""",
            Assert.Single(
                InProcess.Run("", "decode", "--spec", Copy("spec.yaml"), "--format", "jsonl", Copy("traffic.log")).Succeeded().Lines
            )
        );

    [Fact]
    public void A_galley_scenario()
    {
        var scenario = ScenarioReader.Read("galley.yaml", File.ReadAllText(Copy("galley.yaml")));

        Assert.Equal(
            (9000, true, TimeSpan.FromSeconds(90)),
            (scenario.Capacities[1], scenario.Inserts[0].IsPrimary, scenario.Inserts[1].Preset.CycleTime)
        );
        Assert.Equal([10, 60, 90, 90, 120, 180], scenario.Events.Select(planned => planned.At.TotalSeconds));
    }

    [Fact]
    public void A_seat_configuration()
    {
        InProcess.Run("", "simulate", "seat", "--init", _scratch.Folder).Succeeded();

        var plan = new SeatConfigReader(Copy("seat.yaml"), new MessageCatalog([Compiler.Bundled("arinc854")])).Read();

        Assert.Equal(
            (new SeatPorts(25443, 25924, 25925), KeyStanding.Factory),
            (plan.Ife!.Options.Ports, plan.Ife.Keys.Find("PN-1", "01")?.Standing)
        );
        Assert.Equal(
            (UnitKind.ActuatorController, Arinc854.AuthenticationProtocol.Mac),
            (plan.Units[0].Kind, plan.Units[0].Options.Authentication)
        );
        Assert.Equal(["01F40753464342454400", "01F40354564F"], plan.Events.Select(planned => Convert.ToHexString(planned.Message)));
    }

    [Fact]
    public void An_inserts_store_resumes_its_cycle_on_its_pins_and_thresholds()
    {
        var process = new SimulatedProcess(standbyPower: 40);
        process.TryStart([new CateringStep(2000, 1000, null)], TimeSpan.Zero);
        var equipment = new GainEquipment(PinStraps.For(device: 9, feeder: 1), Open("gain"), process)
        {
            TimeWithoutPower = TimeSpan.FromSeconds(1),
        };
        var gain = new GainNode(new GainOptions { Thresholds = GainPowerThresholds.Default }, equipment);

        new SimulatedHost(125_000).Add("insert", gain);

        Assert.Equal((5, GainState.On, 3000), (gain.Device, gain.State, gain.Blocks.Read<GainPowerThresholds>().MaximumPower));
    }

    [Fact]
    public void An_MGCUs_store_keeps_its_grants() =>
        Assert.Equal(2000, new MgcuNode(new MgcuOptions { Feeders = [new FeederPlan(2, 9000, [])] }, Open("mgcu")).ReservedOn(2));

    [Fact]
    public void An_MDIUs_store_keeps_its_node_id() => Assert.Equal(60, new MdiuNode(new SimulatedMdiuHardware(), Open("mdiu")).NodeId);

    [Fact]
    public void An_IFE_nodes_store_keeps_its_keys()
    {
        var keys = new KeyRing(Open("ife"));

        Assert.Equal(Cabin.NextKey, keys.NewerThan(keys.Find("PN-1", "01")!)!.Bytes.ToArray());
    }

    [Fact]
    public void A_power_boxs_store_keeps_its_key_its_chain_and_its_ports()
    {
        const string Vendor = "CanSpecGen Trial";
        var (store, options) = (
            Open("power-box"),
            Cabin.OptionsAt(Cabin.Spb) with
            {
                Vendors = [new IfeVendor(Vendor, new SecurityKey("01", Cabin.Key))],
            }
        );
        var credentials = new UnitCredentials(options.Vendors, store);

        Assert.Equal(Cabin.NextKey, credentials.KeyOf(Vendor).Bytes.ToArray());
        Assert.Equal(
            (Vendor, null),
            credentials.MakeCheck(isForMaintenance: false).Run(X509Certificate2.CreateFromPem(File.ReadAllText(Copy("server.pem"))), [])
        );
        Assert.Equal(Arinc854.Enablement.Enabled, new SeatPowerBox(options, new Cabin().Box, store).Outputs.Ports.Port2);
    }

    public void Dispose() => _scratch.Dispose();

    private FileStore Open(string name) => new(Copy(name + ".store"));

    private string Copy(string name) =>
        _scratch.Write(name, File.ReadAllBytes(Repository.PathOf($"tests/CanSpecGen.Tests/Formats/1/{name}")));
}
