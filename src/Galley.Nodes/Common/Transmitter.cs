namespace Galley.Nodes;

/// <summary>A node's outbox, with the two inhibit times.</summary>
internal sealed class Transmitter(NodeTimers timers)
{
    public Outbox Outbox { get; } = new();

    public NodeTimers Timers => timers;

    /// <summary>Posts a message that is made when the bus can take it.</summary>
    public void Post(CanId id, Func<TimeSpan, CanFrame?> make, Action<TimeSpan>? onDelivered = null) =>
        Outbox.Post(id, new Posting(make, timers.Inhibit) { OnDelivered = onDelivered });

    public void Post(CanFrame frame, Action<TimeSpan>? onDelivered = null) => Post(frame.Id, _ => frame, onDelivered);

    public void PostTransfer(CanFrame frame, Action<TimeSpan>? onDelivered = null) =>
        Outbox.Post(frame.Id, new Posting(_ => frame, timers.TransferInhibit) { OnDelivered = onDelivered });
}
