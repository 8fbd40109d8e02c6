namespace Seat.Nodes.Simulation;

/// <summary>
/// Runs nodes in simulated time, without sockets. Everything takes a millisecond to arrive, and certificates are checked as on a real
/// network. Use the nodes and their equipment freely between runs.
/// </summary>
public sealed class SimulatedSeatNetwork
{
    private static readonly TimeSpan s_delay = TimeSpan.FromMilliseconds(1);

    private readonly List<SeatNode> _nodes = [];
    private readonly HashSet<IPAddress> _unplugged = [];
    private readonly Queue<(TimeSpan Time, SeatNode From, SeatNode To, Action Arrive)> _underWay = [];

    /// <summary>The time since the network was made.</summary>
    public TimeSpan Now { get; private set; }

    /// <summary>Powers up a node.</summary>
    /// <exception cref="ArgumentException">A node that is running has its address.</exception>
    public T Add<T>(T node)
        where T : SeatNode
    {
        if (At(node.Address) is not null)
        {
            throw new ArgumentException($"There is a node at {node.Address} already.", nameof(node));
        }

        node.Attach(new Port(this, node));
        _nodes.Add(node);
        node.Advance(Now);
        return node;
    }

    /// <summary>Cuts a node's power. Its peers are not told, and what it has just sent is lost.</summary>
    public void Remove(SeatNode node)
    {
        if (_nodes.Remove(node))
        {
            node.OnStopped();
        }
    }

    /// <summary>Pulls or restores the cable at an address. What is sent to or from it meanwhile is lost.</summary>
    public void SetPlugged(IPAddress address, bool isPlugged) => _ = isPlugged ? _unplugged.Remove(address) : _unplugged.Add(address);

    /// <summary>Lets time pass.</summary>
    public void Run(TimeSpan duration)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(duration, TimeSpan.Zero);
        TimeSpan end = Now + duration;
        Step();
        while (Now < end)
        {
            Now = Deadlines
                .Earliest(end, _nodes.Min(node => node.Deadline), _underWay.Count > 0 ? _underWay.Peek().Time : null)
                .GetValueOrDefault();
            Step();
        }
    }

    private void Step()
    {
        Array.ForEach([.. _nodes], node => node.Advance(Now));
        while (_underWay.TryPeek(out (TimeSpan Time, SeatNode From, SeatNode To, Action Arrive) next) && next.Time <= Now)
        {
            _underWay.Dequeue();
            if (CanTalk(next.From) && CanTalk(next.To))
            {
                next.Arrive();
                next.To.Advance(Now);
            }
        }
    }

    private bool CanTalk(SeatNode node) => _nodes.Contains(node) && !_unplugged.Contains(node.Address);

    private SeatNode? At(IPAddress address) => _nodes.Find(node => node.Address.Equals(address));

    private void Carry(SeatNode from, SeatNode to, Action arrive) => _underWay.Enqueue((Now + s_delay, from, to, arrive));

    private sealed class Port(SimulatedSeatNetwork network, SeatNode node) : ISeatNetwork
    {
        public void SendDatagram(IPAddress to, byte[] message)
        {
            bool isBroadcast = to.Equals((node as IfeNode)?.Options.BroadcastAddress);
            foreach (SeatNode receiver in network._nodes.Where(other => isBroadcast ? other != node : other.Address.Equals(to)))
            {
                network.Carry(node, receiver, () => receiver.OnDatagram(node.Address, message));
            }
        }

        public ILink Connect(IPAddress ife, CertificateCheck check)
        {
            var near = new End(network, node, ife);
            if (network.At(ife) is { } server)
            {
                var far = new End(network, server, node.Address) { Other = near };
                near.Other = far;
                network.Carry(node, server, () => Shake(near, far, check));
            }

            return near;
        }

        private void Shake(End near, End far, CertificateCheck check)
        {
            SeatNode server = far.Node;
            if (!server.Admit(far))
            {
                far.Close();
                return;
            }

            (string? vendor, string? refusal) = check.Run(server.Certificates[0], [.. server.Certificates.Skip(1)]);
            if (refusal is null)
            {
                network.Carry(server, node, () => node.OnOpened(near, vendor));
                server.OnOpened(far, null);
            }
            else
            {
                network.Carry(server, node, () => node.OnClosed(near, refusal));
            }
        }
    }

    private sealed class End(SimulatedSeatNetwork network, SeatNode node, IPAddress peer) : ILink
    {
        public SeatNode Node => node;

        public End? Other { get; set; }

        public IPAddress Peer => peer;

        public int Backlog => 0;

        public void Send(byte[] message) => Tell(other => other.Node.OnMessage(other, message));

        public void Close()
        {
            Tell(other => other.Node.OnClosed(other, "it closed the connection"));
            Other = null;
        }

        private void Tell(Action<End> arrive)
        {
            if (Other is { } other)
            {
                network.Carry(node, other.Node, () => arrive(other));
            }
        }
    }
}
