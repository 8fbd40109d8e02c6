namespace Seat.Nodes;

/// <summary>The ordinary messages between the IFE node and one unit. They pass only on an authenticated connection.</summary>
public sealed class Conversation
{
    private static readonly TimeSpan s_repeatPeriod = TimeSpan.FromMilliseconds(100);

    private readonly SeatNode _node;
    private readonly IPAddress _peer;
    private readonly List<Func<byte[], bool>> _readers = [];
    private readonly List<byte[]> _held = [];
    private ILink? _link;
    private TimeSpan? _nextRepeat;

    internal Conversation(SeatNode node, IPAddress peer) => (_node, _peer) = (node, peer);

    /// <summary>Whether the two ends are in normal operation. Until then nothing can be sent.</summary>
    public bool IsOpen => _link is not null;

    /// <summary>How many messages wait for the peer to read. At 1,024 the connection is given up.</summary>
    public int Backlog => _link?.Backlog ?? 0;

    internal TimeSpan? Deadline => _nextRepeat;

    internal Action? AfterRelease { get; init; }

    /// <summary>Whether a message belongs to the authentication or to security maintenance, so that only the node may send it.</summary>
    public static bool IsForSecurity(ReadOnlySpan<byte> message) =>
        Arinc854Dispatcher.Identify(message)
            is Arinc854MessageKind.Hello
                or Arinc854MessageKind.Welcome
                or Arinc854MessageKind.VerificationHash
                or Arinc854MessageKind.CommReady
                or Arinc854MessageKind.CommReadyCry
                or Arinc854MessageKind.NewSecurityKey
                or Arinc854MessageKind.SecurityKeyUpdateStatus
                or Arinc854MessageKind.NewTrustChain
                or Arinc854MessageKind.NewTrustChainStatus;

    /// <summary>Calls the handler for each such message. One with a value that the spec forbids is logged instead.</summary>
    public void On<T>(Action<T> handler)
        where T : struct, IMessage<T> =>
        _readers.Add(bytes =>
        {
            if (!T.TryDecode(bytes, out T message))
            {
                return false;
            }

            if (message.Validate().Where(problem => problem.Kind != ProblemKind.ReservedBits).ToArray() is [Problem first, ..])
            {
                _node.Logger.MessageRefused(_peer, T.SpecName, Log.Printable(first.ToString()));
            }
            else
            {
                handler(message);
            }

            return true;
        });

    /// <summary>Sends a message, or returns false if the conversation is not open.</summary>
    /// <exception cref="ArgumentException">It belongs to the authentication or to security maintenance.</exception>
    public bool Send<T>(T message)
        where T : struct, IMessage<T> => Send(message.ToArray());

    /// <summary>Sends a message by its bytes, such as one of a maker's own.</summary>
    /// <exception cref="ArgumentException">It belongs to the authentication or to security maintenance.</exception>
    public bool Send(ReadOnlySpan<byte> message)
    {
        if (IsForSecurity(message))
        {
            throw new ArgumentException($"Only the node itself may send {NameOf(message)}.", nameof(message));
        }

        if (_link is not null)
        {
            _node.Send(_link, message.ToArray());
        }

        return IsOpen;
    }

    /// <summary>Sends a control now and every 100 ms, until it is released or the connection ends.</summary>
    public bool Hold<T>(T control)
        where T : struct, IMessage<T> => Hold(control.ToArray());

    /// <inheritdoc cref="Hold{T}"/>
    public bool Hold(ReadOnlySpan<byte> control)
    {
        byte[] bytes = control.ToArray();
        if (!_held.Exists(held => held.SequenceEqual(bytes)) && Send(bytes))
        {
            _held.Add(bytes);
            _nextRepeat ??= _node.Now + s_repeatPeriod;
        }

        return IsOpen;
    }

    /// <summary>Ends a held control with Button_Released.</summary>
    public void Release<T>(T control)
        where T : struct, IMessage<T> => Release(control.ToArray());

    /// <inheritdoc cref="Release{T}"/>
    public void Release(ReadOnlySpan<byte> control)
    {
        byte[] bytes = control.ToArray();
        if (_held.RemoveAll(held => held.SequenceEqual(bytes)) > 0)
        {
            // Button_Released names no control, so it stops them all. Those still held start again at once.
            Send(new ButtonReleased());
            _nextRepeat = _held.Count > 0 ? _node.Now : null;
            AfterRelease?.Invoke();
        }
    }

    internal static string NameOf(ReadOnlySpan<byte> message) =>
        Arinc854Dispatcher.Identify(message) is not Arinc854MessageKind.None and Arinc854MessageKind kind
            ? kind.ToString()
            : $"an unknown message of {message.Length} bytes";

    internal void Open(ILink link) => _link = link;

    internal void Close()
    {
        (_link, _nextRepeat) = (null, null);
        _held.Clear();
    }

    internal void Advance()
    {
        if (Deadlines.TakeDue(ref _nextRepeat, s_repeatPeriod, _node.Now))
        {
            _held.ForEach(held => Send(held));
        }
    }

    /// <summary>Gives a message to its handlers, and returns whether it has any.</summary>
    internal bool Take(byte[] message)
    {
        bool isKnown = false;

        // A handler may add another.
        foreach (Func<byte[], bool> read in IsForSecurity(message) ? [] : _readers.ToArray())
        {
            isKnown |= read(message);
        }

        return isKnown;
    }
}
