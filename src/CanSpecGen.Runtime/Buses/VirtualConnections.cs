namespace CanSpecGen.Runtime.Buses;

/// <summary>The open connections to a virtual bus that runs by a clock.</summary>
/// <param name="bus">The bus.</param>
/// <param name="change">Makes a change to the bus at the present time, under its owner's lock.</param>
internal sealed class VirtualConnections(VirtualBus bus, Action<Action> change)
{
    private readonly List<VirtualConnection> _open = [];
    private bool _isClosed;

    public void Change(Action action) => change(action);

    public VirtualConnection Add(object owner)
    {
        var connection = new VirtualConnection(this);
        change(() =>
        {
            ObjectDisposedException.ThrowIf(_isClosed, owner);
            connection.Port = bus.Connect(connection);
            _open.Add(connection);
        });
        return connection;
    }

    /// <summary>The caller holds the lock.</summary>
    public VirtualConnection? Find(ICanBus controller) => _open.Find(connection => connection == controller);

    /// <summary>The caller holds the lock.</summary>
    public void Remove(VirtualConnection connection)
    {
        bus.Remove(connection.Port);
        _open.Remove(connection);
    }

    /// <summary>The caller holds the lock.</summary>
    public void Close()
    {
        _isClosed = true;
        Array.ForEach([.. _open], connection => connection.Close());
    }
}
