using System.Net.Sockets;

namespace Seat.Nodes;

/// <summary>A node's UDP socket.</summary>
internal sealed class DatagramPort(SeatNode node) : IDisposable
{
    // Longer than any message that may come by UDP, so one that is cut to this length matches none.
    private const int BufferLength = 512;

    private readonly Socket _socket = new(AddressFamily.InterNetwork, SocketType.Dgram, ProtocolType.Udp) { Blocking = false };
    private readonly HashSet<IPAddress> _unreachable = [];

    public void Bind(int port, bool mayBroadcast)
    {
        _socket.EnableBroadcast = mayBroadcast;
        _socket.Bind(new IPEndPoint(node.Address, port));
    }

    public void Send(IPAddress to, byte[] message)
    {
        try
        {
            _socket.SendTo(message, new IPEndPoint(to, node.Ports.UnitUdp));
            _unreachable.Remove(to);
        }
        catch (SocketException fault)
        {
            // Each is sent again soon, so only the first failure is worth a line.
            if (_unreachable.Add(to))
            {
                node.Logger.DatagramFailed(to, Log.Cause(fault));
            }
        }
    }

    public async Task ReceiveAll(Action<IPAddress, byte[]> deliver, CancellationToken stop)
    {
        byte[] buffer = new byte[BufferLength];
        while (!stop.IsCancellationRequested)
        {
            try
            {
                SocketReceiveFromResult read = await _socket
                    .ReceiveFromAsync(buffer, new IPEndPoint(IPAddress.Any, 0), stop)
                    .ConfigureAwait(false);
                deliver(((IPEndPoint)read.RemoteEndPoint).Address, buffer[..read.ReceivedBytes]);
            }
            catch (Exception fault)
                when (fault
                        is OperationCanceledException
                            or SocketException { SocketErrorCode: SocketError.MessageSize or SocketError.ConnectionReset }
                )
            {
                // Windows reports a long datagram, and a closed port that we sent to, as errors here.
            }
        }
    }

    public void Dispose() => _socket.Dispose();
}
