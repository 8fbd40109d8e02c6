using Microsoft.Extensions.Logging;
using Microsoft.Extensions.Logging.Abstractions;

namespace CanAerospace.Nodes;

/// <summary>A unit on a CANaerospace bus. Once a host runs it, call it and its parts only through that host.</summary>
public sealed class AerospaceNode : ICanNode
{
    private readonly List<Publication> _publications = [];
    private readonly Dictionary<uint, List<ISubscription>> _subscriptions = [];
    private readonly SenderWatch _senders;
    private TimeSpan _scheduleStart;
    private TimeSpan? _parametersDue;
    private int _emergencyCode;

    /// <summary>Makes the node with this id, from 1 to 255.</summary>
    public AerospaceNode(int nodeId, NodeOptions? options = null, ILogger? logger = null)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(nodeId, 1);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(nodeId, byte.MaxValue);
        (NodeId, Options, Logger) = (nodeId, options ?? new NodeOptions(), logger ?? NullLogger.Instance);
        ArgumentOutOfRangeException.ThrowIfLessThanOrEqual(Options.TransferSpacing, TimeSpan.Zero);
        ArgumentOutOfRangeException.ThrowIfLessThanOrEqual(Options.ResponseTime, Options.TransferSpacing);
        ArgumentOutOfRangeException.ThrowIfLessThanOrEqual(Options.RedundancyOffset, CanId.MaxStandard);
        Queues = new FrameQueues(Outbox);
        (Client, Server, _senders) = (new ServiceClient(this), new ServiceServer(this), new SenderWatch());
    }

    /// <summary>Another node reports an emergency.</summary>
    public event Action<EmergencyEvent>? EmergencyReceived;

    /// <summary>Two nodes send one parameter's identifier. It is logged too, at most every ten seconds for each identifier.</summary>
    public event Action<SharedIdentifier>? IdentifierShared;

    internal event Action<CanFrame, MessageHeader>? FrameReceived;

    /// <summary>The node id.</summary>
    public int NodeId { get; }

    /// <summary>Asks other nodes for services.</summary>
    public ServiceClient Client { get; }

    /// <summary>Answers other nodes' requests, on every channel.</summary>
    public ServiceServer Server { get; }

    /// <inheritdoc/>
    public IReadOnlyList<CanFilter> Filters => Frames.Everything;

    /// <inheritdoc/>
    public TimeSpan? Deadline => Deadlines.Earliest(_parametersDue, Client.Deadline, Server.Deadline, Outbox.NextReady(Now));

    /// <inheritdoc/>
    public TimeSpan FrameLifetime => Options.ResponseTime;

    internal NodeOptions Options { get; }

    internal ILogger Logger { get; }

    internal Outbox Outbox { get; } = new();

    internal FrameQueues Queues { get; }

    internal TimeSpan Now { get; private set; }

    /// <summary>Sends a parameter in its slot. The node id and the message code are filled in.</summary>
    /// <param name="slot">When to send.</param>
    /// <param name="read">Gives the value as of a time, or null while there is none.</param>
    /// <param name="onChange">Whether a change is also sent at once. It is looked for in every minor frame, and after each call through the host.</param>
    public void Publish<T>(Slot slot, Func<TimeSpan, T?> read, bool onChange = false)
        where T : struct, ICanMessage<T>
    {
        ArgumentNullException.ThrowIfNull(slot);
        ArgumentNullException.ThrowIfNull(read);
        _publications.Add(new Publication(this, slot, now => read(now)?.ToFrame(), onChange));
        WakeBy(Now + Schedule.MinorFrame);
    }

    /// <summary>Follows a parameter on all redundancy channels.</summary>
    /// <param name="staleAfter">How long a value lasts. Three periods is usual.</param>
    /// <param name="which">For a parameter with several identifiers, a message with the index that is wanted.</param>
    public Subscription<T> Subscribe<T>(TimeSpan staleAfter, T which = default)
        where T : struct, ICanMessage<T>
    {
        ArgumentOutOfRangeException.ThrowIfLessThanOrEqual(staleAfter, TimeSpan.Zero);
        var subscription = new Subscription<T>(staleAfter);
        uint number = which.Id.Value % Options.RedundancyOffset;
        _subscriptions[number] = [.. _subscriptions.GetValueOrDefault(number, []), subscription];
        return subscription;
    }

    /// <summary>Reports an emergency. The node id and the message code are filled in.</summary>
    /// <returns>False if it is dropped, because 32 of this event are still waiting for the bus.</returns>
    public bool RaiseEmergency(EmergencyEvent emergency)
    {
        CanFrame frame = (emergency with { NodeId = NodeId, MessageCode = _emergencyCode }).ToFrame();
        _emergencyCode = Frames.NextCode(_emergencyCode);
        return Queues.Add(new QueuedFrame(frame));
    }

    /// <inheritdoc/>
    public void Advance(TimeSpan now)
    {
        (Now, _parametersDue) = (now, null);
        AdvancePublications();

        // A handler may subscribe to more.
        ISubscription[] subscriptions = _subscriptions.Count == 0 ? [] : [.. _subscriptions.Values.SelectMany(same => same)];
        foreach (ISubscription subscription in subscriptions)
        {
            WakeBy(subscription.Advance(now));
        }

        Server.Advance(now);
        Client.Advance(now);
    }

    /// <inheritdoc/>
    public void Receive(in CanFrame frame, TimeSpan now)
    {
        Now = now;
        if (Frames.HeaderOf(frame) is { } header)
        {
            Route(Frames.Unpadded(frame), header);

            // A handler may have asked for a service, or paused or resumed downloads.
            Server.Advance(now);
            Client.Advance(now);
        }
    }

    /// <inheritdoc/>
    public bool TryTakeFrame(TimeSpan now, out CanFrame frame) => Outbox.TryTake(Now = now, out frame);

    /// <inheritdoc/>
    public void OnSendEnded(bool isDelivered, TimeSpan now)
    {
        Outbox.OnSendEnded(isDelivered, Now = now);
        Client.Advance(now);
    }

    internal void OnSynchronized(TimeSpan now)
    {
        if (Options.AlignsScheduleToNss)
        {
            _scheduleStart = now;
            AdvancePublications();
        }
    }

    internal void NoteSender(CanId id, int sender)
    {
        if (_senders.Note(id, sender, Now) is { } shared)
        {
            Logger.SharedIdentifier(shared.FirstNode, shared.SecondNode, id.Value);
            IdentifierShared?.Invoke(shared);
        }
    }

    // Handlers may publish, so the deadline is read only after they have run.
    private void WakeBy(TimeSpan? time) => _parametersDue = Deadlines.Earliest(_parametersDue, time);

    private void AdvancePublications()
    {
        for (int index = 0; index < _publications.Count; index++)
        {
            WakeBy(_publications[index].Advance(Now, _scheduleStart));
        }
    }

    private void Route(in CanFrame frame, MessageHeader header)
    {
        if (EmergencyEvent.TryDecode(frame, out EmergencyEvent emergency))
        {
            EmergencyReceived?.Invoke(emergency);
        }
        else if (ServiceChannels.IsRequest(frame.Id))
        {
            Server.Receive(frame, header, Now);
        }
        else if (ServiceChannels.IsResponse(frame.Id))
        {
            Client.Receive(frame, header, Now);
        }
        else
        {
            ReceiveParameter(frame, header);
        }

        FrameReceived?.Invoke(frame, header);
    }

    private void ReceiveParameter(in CanFrame frame, MessageHeader header)
    {
        (uint earlierChannels, uint number) = Math.DivRem(frame.Id.Value, Options.RedundancyOffset);

        // Only parameters are sure to have their sender in the first byte. The spec knows how many channels they have.
        long inSpec = number + ((long)earlierChannels * NodeOptions.OffsetInSpec);
        if (
            number <= CanId.MaxStandard
            && inSpec <= CanId.MaxExtended
            && CanAerospaceIdRanges.ClassOf(CanId.Extended((uint)inSpec)) == CanAerospaceIdClass.Nod
        )
        {
            NoteSender(frame.Id, header.NodeId);
        }

        if (_subscriptions.TryGetValue(number, out List<ISubscription>? subscriptions))
        {
            foreach (ISubscription subscription in subscriptions)
            {
                WakeBy(subscription.Receive(frame, header, (int)earlierChannels + 1, Now));
            }
        }
    }
}
