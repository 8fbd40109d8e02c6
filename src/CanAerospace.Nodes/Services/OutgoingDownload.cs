namespace CanAerospace.Nodes;

/// <summary>The client's end of DDS.</summary>
internal sealed class OutgoingDownload(AerospaceNode node, DdsRequest request, byte[] bytes) : DownloadSender, IServiceCall
{
    private readonly TaskCompletionSource _outcome = new(TaskCreationOptions.RunContinuationsAsynchronously);
    private (ServiceFault Fault, string Cause)? _failure;
    private QueuedFrame? _queued;
    private DdsChecksum _checksum;
    private int _next;
    private bool _isHeld;

    public Task Task => _outcome.Task;

    private int FrameCount => request.MessageCode;

    public void Start(TimeSpan now) => OnStart(now);

    public void Receive(in CanFrame frame, MessageHeader header, TimeSpan now)
    {
        // What is left of an earlier download may come before our request has gone, or with another number.
        if (
            header.NodeId != request.NodeId
            || (State == DownloadSenderState.Requesting && (_queued is not { IsTaken: true } || header.MessageCode != FrameCount))
        )
        {
            return;
        }

        Advance(now);
        if (DdsChecksum.TryDecode(frame, out _checksum))
        {
            Raise(
                OnChecksum,
                ServiceFault.WrongChecksum,
                $"its checksum is {_checksum.Checksum} for frame {_checksum.MessageCode}, and ours {TransferData.Checksum(bytes)} for frame {FrameCount - 1}",
                now
            );
        }
        else if (DdsResponse.TryDecode(frame, out DdsResponse response))
        {
            _isHeld = response.Status == DownloadStatus.Xoff;
            _ = response.Status switch
            {
                DownloadStatus.Xon => OnXon(now),
                DownloadStatus.Xoff => OnXoff(now),
                DownloadStatus.Invalid => Raise(OnRefusal, ServiceFault.Invalid, "it answered INVALID", now),
                _ => Raise(OnRefusal, ServiceFault.Refused, "it answered ABORT", now),
            };
        }
    }

    public void Abort(TimeSpan now) => Raise(OnRefusal, ServiceFault.Cancelled, "it was aborted", now);

    protected override TimeSpan ResponseTime() => node.Options.ResponseTime;

    protected override bool HasSentAll() => _next == FrameCount;

    protected override bool ChecksumAgrees() =>
        HasSentAll() && _checksum.Checksum == TransferData.Checksum(bytes) && _checksum.MessageCode == FrameCount - 1;

    protected override void SendRequest() => Queue(request.ToFrame(), Now);

    protected override void SendNextFrame()
    {
        var data = new DdsData
        {
            Channel = request.Channel,
            NodeId = request.NodeId,
            MessageCode = _next,
            Data = TransferData.Part(bytes, _next),
        };
        Queue(data.ToFrame(), Now + node.Options.TransferSpacing);
        if (++_next == FrameCount)
        {
            OnLastFrameQueued(Now);
        }
    }

    // A frame that the controller has will go. One that still waits is sent after XON.
    protected override void HoldFrame()
    {
        _next -= _queued is { IsTaken: false } ? 1 : 0;
        node.Queues.Cancel(this);
        _queued = null;
    }

    protected override void Succeed() => _outcome.SetResult();

    protected override void Fail()
    {
        node.Queues.Cancel(this);
        (ServiceFault fault, string cause) = _failure ?? (ServiceFault.Timeout, WhatIsLate());
        _outcome.SetException(
            new ServiceException(fault, $"The download to node {request.NodeId} failed after {_next} of {FrameCount} frames: {cause}.")
        );
    }

    private string WhatIsLate() =>
        _queued switch
        {
            null when _isHeld => "XON did not follow XOFF",
            { IsDelivered: false } => $"the bus did not take a frame within {ResponseTime().TotalMilliseconds} ms",
            _ => $"there was no answer within {ResponseTime().TotalMilliseconds} ms",
        };

    private bool Raise(Func<TimeSpan, bool> raise, ServiceFault fault, string cause, TimeSpan now)
    {
        _failure = (fault, cause);
        bool isTaken = raise(now);
        _failure = null;
        return isTaken;
    }

    // The answer to a frame may have moved things on before the frame is known to have gone.
    private void Queue(CanFrame frame, TimeSpan notBefore)
    {
        QueuedFrame? queued = null;
        node.Queues.Add(
            _queued = queued =
                new QueuedFrame(frame, this) { NotBefore = notBefore, OnDelivered = now => _ = _queued == queued && OnSent(now) }
        );
    }
}
