using CanAerospace;
using CanAerospace.Nodes;
using CanAerospace.Nodes.Mdius;
using CanAerospace.Nodes.Simulation;
using CanSpecGen.Runtime;
using CanSpecGen.Runtime.Hosting;
using CanSpecGen.Runtime.Storage;
using Microsoft.Extensions.Logging;
using BaselineUnit = AgateBaseline.BaselineUnit;

namespace CanSpecGen.Cli.Avionics;

/// <summary>The baseline system and an MDIU on one bus, and what went over that bus.</summary>
internal sealed class AvionicsRun
{
    private const int Bitrate = 1_000_000;
    private const int MostMoments = 12;
    private static readonly TimeSpan s_betweenMoments = TimeSpan.FromSeconds(20);

    private readonly Dictionary<int, (string Name, long Frames)> _senders = [];
    private readonly List<string> _moments = [];
    private (double Speed, double Altitude, double Heading)? _state;
    private long _allFrames;

    public AvionicsRun(bool hasBaseline, bool hasMdiu, int seed, ILogger logger)
    {
        Host = new SimulatedHost(Bitrate, seed, logger);
        Host.Bus.FrameSent += Note;
        foreach (
            (BaselineUnit unit, AerospaceNode node) in hasBaseline
                ? BaselineSystem.CreateUnits(seed, logger)
                : new Dictionary<BaselineUnit, AerospaceNode>()
        )
        {
            Add(unit.ToString().ToUpperInvariant(), node.NodeId, node);
        }

        if (hasMdiu)
        {
            var mdiu = new MdiuNode(new SimulatedMdiuHardware(), new MemoryStore(), logger);
            Add("MDIU", mdiu.NodeId, mdiu);
        }

        Host.Add("recorder", new Recorder());
    }

    public SimulatedHost Host { get; }

    public void AfterStep()
    {
        if (
            _state is (double speed, double altitude, double heading)
            && _moments.Count < MostMoments
            && Host.Now >= (_moments.Count + 1) * s_betweenMoments
        )
        {
            _moments.Add($"{Host.Now:m\\:ss}  {speed,3:0} kt  {altitude,5:N0} ft  heading {heading:000}");
        }
    }

    public void WriteSummary(TextWriter output)
    {
        double seconds = Math.Max(Host.Now.TotalSeconds, double.Epsilon);
        _moments.Concat(_moments.Count == 0 ? [] : [""]).ToList().ForEach(output.WriteLine);
        output.WriteLine("Node  Unit         Frames/s");
        foreach ((int node, (string name, long frames)) in _senders.OrderBy(sender => sender.Key))
        {
            output.WriteLine($"{node,4}  {name,-11}  {frames / seconds,8:N1}");
        }

        output.WriteLine(
            $"{_allFrames:N0} frames in {Host.Now.TotalSeconds:0.###} s: {_allFrames / seconds:N1} a second, and a bus load of {100 * Host.Bus.BusyTime.TotalSeconds / seconds:0.0} %."
        );
    }

    private void Add(string name, int nodeId, ICanNode node)
    {
        _senders[nodeId] = (name, 0);
        Host.Add(name, node);
    }

    private void Note(TimeSpan time, CanFrame frame)
    {
        _allFrames++;
        if (
            CanAerospaceIdRanges.ClassOf(frame.Id) is CanAerospaceIdClass.Nod or CanAerospaceIdClass.Dsd
            && frame.Data.Length >= MessageHeader.MaxLength
            && MessageHeader.TryDecode(frame.Data[..MessageHeader.MaxLength], out MessageHeader header)
        )
        {
            (string name, long frames) = _senders.GetValueOrDefault(header.NodeId, ("", 0));
            _senders[header.NodeId] = (name, frames + 1);
        }

        _state =
            CalibratedAirspeed.TryDecode(frame, out CalibratedAirspeed speed) ? _state.GetValueOrDefault() with { Speed = speed.Value }
            : BaroCorrectedAltitude.TryDecode(frame, out BaroCorrectedAltitude altitude)
                ? _state.GetValueOrDefault() with
                {
                    Altitude = altitude.Value,
                }
            : HeadingAngle.TryDecode(frame, out HeadingAngle heading) ? _state.GetValueOrDefault() with { Heading = heading.Value }
            : _state;
    }

    /// <summary>Acknowledges frames, so that a unit that is alone can send.</summary>
    private sealed class Recorder : ICanNode
    {
        public IReadOnlyList<CanFilter> Filters => [];

        public TimeSpan? Deadline => null;

        public void Advance(TimeSpan now) { }

        public void Receive(in CanFrame frame, TimeSpan now) { }

        public void OnSendEnded(bool isDelivered, TimeSpan now) { }

        public bool TryTakeFrame(TimeSpan now, out CanFrame frame)
        {
            frame = default;
            return false;
        }
    }
}
