namespace CanAerospace.Nodes;

/// <summary>The client's end of DUS.</summary>
internal sealed class IncomingUpload(AerospaceNode node, DusRequest request, int length) : UploadReceiver, IServiceCall
{
    private readonly TaskCompletionSource<byte[]> _outcome = new(TaskCreationOptions.RunContinuationsAsynchronously);
    private readonly FrameCollector _frames = new(request.MessageCode);
    private (ServiceFault Fault, string Cause)? _failure;
    private QueuedFrame? _request;
    private DusData _data;
    private DusChecksum _checksum;

    public Task<byte[]> Result => _outcome.Task;

    public Task Task => Result;

    public void Start(TimeSpan now) => OnStart(now);

    public void Receive(in CanFrame frame, MessageHeader header, TimeSpan now)
    {
        // What is left of an earlier upload may come before our request has gone.
        if (header.NodeId != request.NodeId || _request is not { IsTaken: true })
        {
            return;
        }

        Advance(now);
        if (DusResponse.TryDecode(frame, out DusResponse response))
        {
            _failure = (ServiceFault.Refused, "it answered ABORT");
            _ =
                (State != UploadReceiverState.Requesting || response.MessageCode == request.MessageCode)
                && (response.Status == UploadStatus.Ok ? OnOk(now) : OnRefusal(now));
        }
        else if (DusChecksum.TryDecode(frame, out _checksum))
        {
            _failure = _frames.IsComplete
                ? (ServiceFault.WrongChecksum, $"its checksum is {_checksum.Checksum}, and ours {_frames.Checksum}")
                : (ServiceFault.OutOfSequence, "the checksum came early");
            OnChecksum(now);
        }
        else if (DusData.TryDecode(frame, out _data))
        {
            _failure = (ServiceFault.OutOfSequence, $"frame {_data.MessageCode} came out of turn");
            OnData(now);
        }

        _failure = null;
    }

    public void Abort(TimeSpan now)
    {
        _failure = (ServiceFault.Cancelled, "it was aborted");
        OnAbort(now);
    }

    protected override TimeSpan ResponseTime() => node.Options.ResponseTime;

    protected override bool IsInTurn() => _frames.IsInTurn(_data.MessageCode, _data.Data);

    protected override bool ChecksumAgrees() =>
        _frames.IsComplete && (_checksum.Checksum, _checksum.MessageCode) == (_frames.Checksum, _frames.LastNumber);

    protected override void SendRequest() =>
        node.Queues.Add(_request = new QueuedFrame(request.ToFrame(), this) { OnDelivered = now => OnSent(now) });

    protected override void KeepFrame() => _frames.Keep(_data.MessageCode, _data.Data);

    protected override void SendAbort()
    {
        if (_request is { IsTaken: true })
        {
            node.Queues.Answer(
                new DusAbort
                {
                    Channel = request.Channel,
                    NodeId = request.NodeId,
                    MessageCode = _frames.LastNumber ?? 0,
                }.ToFrame(),
                Now
            );
        }
    }

    protected override void Succeed() => _outcome.SetResult([.. _frames.ToArray().Take(length)]);

    protected override void Fail()
    {
        node.Queues.Cancel(this);
        string late = _request is { IsDelivered: true } ? "nothing came" : "the bus did not take the request";
        (ServiceFault fault, string cause) = _failure ?? (ServiceFault.Timeout, $"{late} within {ResponseTime().TotalMilliseconds} ms");
        _outcome.SetException(new ServiceException(fault, $"The upload from node {request.NodeId} failed {_frames}: {cause}."));
    }
}
