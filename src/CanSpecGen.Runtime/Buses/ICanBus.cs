namespace CanSpecGen.Runtime.Buses;

/// <summary>One controller's connection to a CAN bus, in real time. One send and one receive may be in progress at once.</summary>
public interface ICanBus : IAsyncDisposable
{
    /// <summary>Receives only the frames that pass one of these filters. Until it is called, all pass.</summary>
    void SetFilters(IReadOnlyList<CanFilter> filters);

    /// <summary>Sends a frame, and completes when it has gone. Cancelling withdraws it, if that is still possible.</summary>
    ValueTask SendAsync(CanFrame frame, CancellationToken cancellationToken);

    /// <summary>Waits for the next frame or change of status. A controller does not receive its own frames.</summary>
    ValueTask<BusEvent> ReceiveAsync(CancellationToken cancellationToken);

    /// <summary>Resets the controller, which ends bus-off. <see cref="ReceiveAsync"/> then reports the new status.</summary>
    void Restart();
}
