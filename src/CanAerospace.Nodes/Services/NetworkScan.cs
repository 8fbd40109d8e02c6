namespace CanAerospace.Nodes;

/// <summary>Sends IDS to every node id in turn. It does not wait for each, since most ids have no node.</summary>
internal sealed class NetworkScan(AerospaceNode node, Channel channel) : IServiceCall
{
    private static readonly TimeSpan s_spacing = TimeSpan.FromMilliseconds(10);

    private readonly TaskCompletionSource<IReadOnlyList<IdsResponse>> _outcome = new(TaskCreationOptions.RunContinuationsAsynchronously);
    private readonly SortedDictionary<int, IdsResponse> _found = [];
    private int _asked;

    public Task<IReadOnlyList<IdsResponse>> Result => _outcome.Task;

    public Task Task => Result;

    public TimeSpan? Deadline { get; private set; }

    public void Start(TimeSpan now) => AskNext(now);

    public void Advance(TimeSpan now)
    {
        if (Deadline <= now && _asked == byte.MaxValue)
        {
            _outcome.TrySetResult([.. _found.Values]);
        }
        else if (Deadline <= now)
        {
            Fail(ServiceFault.Timeout, "the bus did not take a request. No node is there to acknowledge it, or the bit rate is another");
        }
    }

    public void Receive(in CanFrame frame, MessageHeader header, TimeSpan now)
    {
        if (IdsResponse.TryDecode(frame, out IdsResponse response))
        {
            _found[response.NodeId] = response;
        }
    }

    public void Abort(TimeSpan now) => Fail(ServiceFault.Cancelled, "it was aborted");

    private void AskNext(TimeSpan notBefore)
    {
        Deadline = notBefore + node.Options.ResponseTime;
        if (_asked < byte.MaxValue)
        {
            node.Queues.Add(
                new QueuedFrame(new IdsRequest { Channel = channel, NodeId = _asked + 1 }.ToFrame(), this)
                {
                    NotBefore = notBefore,
                    OnDelivered = Delivered,
                }
            );
        }
    }

    private void Delivered(TimeSpan now)
    {
        _asked++;
        AskNext(now + s_spacing);
    }

    private void Fail(ServiceFault fault, string cause)
    {
        node.Queues.Cancel(this);
        _outcome.TrySetException(new ServiceException(fault, $"The scan failed: {cause}."));
    }
}
