namespace CanSpecGen.Runtime.Buses;

/// <summary>A simulated CAN controller with one transmit mailbox, and the faults that can be put on it.</summary>
public sealed class VirtualPort
{
    private const int PassiveFrom = 128;
    private const int BusOffFrom = 256;
    private const int TransmitPenalty = 8;

    private readonly VirtualBus _bus;
    private int _framesToSpoil;

    internal VirtualPort(VirtualBus bus, IPortListener listener) => (_bus, Listener) = (bus, listener);

    /// <summary>The controller's state and error counters.</summary>
    public BusStatus Status { get; private set; }

    /// <summary>Whether the cable is plugged in. An unplugged controller hears nothing, and nobody acknowledges it.</summary>
    public bool IsConnected
    {
        get;
        set
        {
            field = value;
            _bus.Interrupt(this);
        }
    } = true;

    /// <summary>Picks frames that this controller misses, as if its receive buffer had overrun.</summary>
    public Predicate<CanFrame>? Misses { get; set; }

    internal IPortListener Listener { get; }

    internal CanFrame? Mailbox { get; private set; }

    internal IReadOnlyList<CanFilter>? Filters
    {
        get;
        set
        {
            field = value is null ? null : [.. value];
            _bus.ForgetListeners();
        }
    }

    internal bool IsOnBus => IsConnected && Status.State != BusState.BusOff;

    /// <summary>Destroys this controller's next attempts to send. Thirty-two in a row put it bus-off.</summary>
    public void SpoilTransmissions(int count) => _framesToSpoil = count;

    /// <summary>Puts the controller bus-off at once.</summary>
    public void ForceBusOff() => Count(BusOffFrom, Status.ReceiveErrors);

    internal void Restart() => Report(default(BusStatus) with { AcknowledgeErrors = Status.AcknowledgeErrors });

    internal void Load(CanFrame frame)
    {
        Mailbox = frame;
        _bus.Offer(this);
    }

    /// <summary>Empties the mailbox. If its frame is on the wire, nobody receives it.</summary>
    internal void Withdraw()
    {
        Mailbox = null;
        _bus.Interrupt(this);
    }

    internal bool TakeSpoil() => _framesToSpoil > 0 && _framesToSpoil-- > 0;

    internal void Sent(CanFrame frame)
    {
        Mailbox = null;
        Count(Math.Max(0, Status.TransmitErrors - 1), Status.ReceiveErrors);
        Listener.OnSent(frame);
    }

    internal void TransmitFailed() => Count(Status.TransmitErrors + TransmitPenalty, Status.ReceiveErrors);

    /// <summary>A lone controller retries until it is error passive, and its counter then stays: that never leads to bus-off.</summary>
    internal void NotAcknowledged()
    {
        int attempts = Math.Max(0, (PassiveFrom - Status.TransmitErrors + TransmitPenalty - 1) / TransmitPenalty);
        Count(Status.TransmitErrors + (attempts * TransmitPenalty), Status.ReceiveErrors, attempts);
    }

    internal void Heard(bool isGood) =>
        Count(
            Status.TransmitErrors,
            isGood ? Math.Clamp(Status.ReceiveErrors - 1, 0, PassiveFrom - 1) : Math.Min(Status.ReceiveErrors + 1, byte.MaxValue)
        );

    private void Count(int transmit, int receive, int unacknowledged = 0)
    {
        BusState state =
            transmit >= BusOffFrom ? BusState.BusOff
            : Math.Max(transmit, receive) >= PassiveFrom ? BusState.ErrorPassive
            : BusState.ErrorActive;
        Report(new BusStatus(state, transmit, receive, Status.AcknowledgeErrors + unacknowledged));
    }

    private void Report(BusStatus status)
    {
        if (status == Status)
        {
            return;
        }

        bool isBusOffChanged = (status.State == BusState.BusOff) != (Status.State == BusState.BusOff);
        Status = status;
        if (isBusOffChanged)
        {
            _bus.Interrupt(this);
        }

        Listener.OnStatus(status);
    }
}

/// <summary>Whoever sits behind a <see cref="VirtualPort"/>.</summary>
internal interface IPortListener
{
    void OnReceived(in CanFrame frame);

    void OnSent(in CanFrame frame);

    void OnStatus(BusStatus status);
}
