namespace Seat.Nodes;

/// <summary>A configured unit, as the IFE node knows it.</summary>
public sealed class RemoteUnit
{
    private readonly IfeNode _ife;
    private readonly HashSet<int> _faults = [];
    private readonly HoldWatch<Arinc854MessageKind> _controls = new();
    private readonly SoftwareLoader _loader;

    internal RemoteUnit(IfeNode ife, InstalledUnit installed)
    {
        _ife = ife;
        Address = SeatAddresses.Require(installed.Address);
        Kind = installed.Kind
            ?? SeatAddresses.KindOf(Address)
            ?? throw new ArgumentException($"No kind of unit belongs at {Address}. Give its kind.", nameof(installed));
        Conversation = new Conversation(ife, Address);
        (KeyUpdate, ChainUpdate) = (new PendingUpdate(ife, Address, "security key"), new PendingUpdate(ife, Address, "trust chain"));
        Link = new IfeLink(ife, this, installed.UnitId);
        _loader = new SoftwareLoader(ife, Conversation);

        var seatNumber = new SeatNumberResponse { SeatNumber = installed.SeatNumber };
        Conversation.On<SeatNumberRequest>(_ => Link.SendIfAuthenticated(seatNumber));
        Conversation.On<VolumeUp>(_ => _controls.Repeat(Arinc854MessageKind.VolumeUp, ife.Now));
        Conversation.On<VolumeDown>(_ => _controls.Repeat(Arinc854MessageKind.VolumeDown, ife.Now));
        Conversation.On<ButtonReleased>(_ => _controls.EndAll());
        Conversation.On<ConfigurationResponse>(TakeConfiguration);
        ListenByKind();
    }

    /// <summary>Raised when <see cref="State"/> changes.</summary>
    public event Action<IfeConnectionState>? StateChanged;

    /// <summary>The unit's address.</summary>
    public IPAddress Address { get; }

    /// <summary>The kind of unit.</summary>
    public UnitKind Kind { get; }

    /// <summary>How far the connection has come.</summary>
    public IfeConnectionState State => Link.State;

    /// <summary>Sends the unit commands, and gives what it sends.</summary>
    public Conversation Conversation { get; }

    /// <summary>What the unit last said that it is.</summary>
    public ConfigurationResponse? Configuration { get; private set; }

    /// <summary>The unit's latest LRU_Status, whole. It is empty without a connection.</summary>
    public ReadOnlyMemory<byte> Status { get; private set; }

    /// <summary>The codes of the unit's active faults.</summary>
    public IReadOnlySet<int> Faults => _faults;

    /// <summary>The buttons that are held at the seat.</summary>
    public IReadOnlyCollection<Arinc854MessageKind> HeldControls => _controls.Held;

    internal IfeLink Link { get; }

    internal PendingUpdate KeyUpdate { get; }

    internal PendingUpdate ChainUpdate { get; }

    internal TimeSpan? Deadline =>
        Deadlines.Earliest(
            Link.Deadline,
            Conversation.Deadline,
            _controls.Deadline,
            _loader.Deadline,
            Link.IsUpdating ? null : Deadlines.Earliest(KeyUpdate.Deadline, ChainUpdate.Deadline)
        );

    /// <summary>Reconnects the unit and gives it its newest valid key. Until that ends, it may use a factory or compromised key.</summary>
    /// <exception cref="InvalidOperationException">The aircraft is not parked, or such an update is under way.</exception>
    public Task<UpdateOutcome> UpdateKeyAsync() => Trigger(KeyUpdate, null);

    /// <summary>Gives the unit a trust chain, on a connection for which it does not check the certificate.</summary>
    /// <exception cref="InvalidOperationException">The aircraft is not parked, or such an update is under way.</exception>
    /// <exception cref="ArgumentException">The chain has more than 5,120 bytes.</exception>
    public Task<UpdateOutcome> UpdateTrustChainAsync(TrustChain chain) =>
        Trigger(ChainUpdate, new NewTrustChain { Chain = chain.ToBytes() }.ToArray());

    /// <summary>Ends both triggers. What has been sent already may still take effect.</summary>
    public void CallOffUpdates()
    {
        KeyUpdate.End(UpdateOutcome.CalledOff);
        ChainUpdate.End(UpdateOutcome.CalledOff);
    }

    /// <summary>Loads software into a seat power box, and checks its SHA-256. The task fails with a <see cref="SoftwareLoadException"/>.</summary>
    /// <exception cref="InvalidOperationException">The unit is no power box or is not connected, or a load is under way.</exception>
    public Task<DownloadStatusResponse> LoadSoftwareAsync(ReadOnlySpan<byte> software) =>
        Kind == UnitKind.PowerBox ? _loader.Start(software) : throw new InvalidOperationException($"{Address} is not a seat power box.");

    internal void Advance()
    {
        Link.Advance();

        // What has been sent cannot be called off, so its status is waited for.
        if (!Link.IsUpdating)
        {
            KeyUpdate.Advance(State);
            ChainUpdate.Advance(State);
        }

        Conversation.Advance();
        _controls.Advance(_ife.Now);
        _loader.Advance();
    }

    internal void ForgetFaults() => _faults.Clear();

    internal void OnDisconnected()
    {
        Status = default;
        Conversation.Close();
        _controls.EndAll();
        _loader.OnDisconnected();
    }

    internal void OnStateChanged() => StateChanged?.Invoke(State);

    private Task<UpdateOutcome> Trigger(PendingUpdate update, byte[]? message)
    {
        Task<UpdateOutcome> outcome = update.Start(message);
        Link.OnUpdateTriggered(_ife.Now);
        return outcome;
    }

    // LRU_Status and BITE_Data have one code each, and a layout for each kind of unit.
    private void ListenByKind()
    {
        if (Kind == UnitKind.PowerBox)
        {
            Conversation.On<SpbLruStatus>(TakeStatus);
            Conversation.On<SpbBiteData>(data => TakeFaults(data.Faults.Select(fault => (fault.Code, fault.State))));
            return;
        }

        Conversation.On<BiteData>(data => TakeFaults(data.Faults.Select(fault => (fault.Code, fault.State))));
        if (Kind == UnitKind.ActuatorController)
        {
            Conversation.On<SacLruStatus>(TakeStatus);
        }
        else
        {
            Conversation.On<LruStatus>(TakeStatus);
        }
    }

    private void TakeConfiguration(ConfigurationResponse configuration)
    {
        Configuration = configuration;
        Link.OnConfiguration(_ife.Now);
    }

    private void TakeStatus<T>(T status)
        where T : struct, IMessage<T>
    {
        Status = status.ToArray();
        Link.OnStatus(_ife.Now);
    }

    private void TakeFaults(IEnumerable<(int Code, FaultState State)> faults)
    {
        foreach ((int code, FaultState state) in faults)
        {
            _ = state == FaultState.Active ? _faults.Add(code) : _faults.Remove(code);
        }

        Link.OnFaults(_ife.Now);
    }
}
