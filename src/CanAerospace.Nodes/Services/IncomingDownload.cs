namespace CanAerospace.Nodes;

/// <summary>The server's end of DDS, on one channel.</summary>
internal sealed class IncomingDownload(AerospaceNode node, Channel channel) : DownloadReceiver
{
    private FrameCollector _frames = new(0);
    private TransferRequest _request = new(channel, 0, 0);
    private DownloadStatus _answer;
    private DdsData _data;
    private string? _cause;

    // A response repeats the number of the frame that it answers: at first, that of the request.
    private int MessageCode => _frames.LastNumber ?? TransferData.FramesFor(_request.MaxLength);

    public void Receive(DdsRequest request, TimeSpan now)
    {
        Advance(now);
        if (State != DownloadReceiverState.Idle && _frames.LastNumber is not null)
        {
            Report("a new request took its place");
        }

        (_frames, _request) = (
            new(request.MessageCode),
            new(channel, (uint)request.MemoryId, request.MessageCode * TransferData.BytesInFrame)
        );
        _answer = request.MessageCode == 0 ? DownloadStatus.Invalid : node.Server.AnswerTo(_request);
        OnRequest(now);
    }

    public void Receive(DdsData data, TimeSpan now)
    {
        Advance(now);
        (_data, _cause) = (data, $"frame {data.MessageCode} came out of turn");
        OnData(now);
        _cause = null;
    }

    public void Abort(TimeSpan now)
    {
        Advance(now);
        _cause = "it was aborted";
        OnAbort(now);
        _cause = null;
    }

    protected override TimeSpan ResponseTime() => node.Options.ResponseTime;

    protected override bool IsRefused() => _answer != DownloadStatus.Xon;

    protected override bool IsBusy() => node.Server.IsDownloadPaused;

    protected override bool IsInTurn() => _frames.IsInTurn(_data.MessageCode, _data.Data);

    protected override void SendRefusal() => Send(_answer);

    protected override void SendXon() => Send(DownloadStatus.Xon, now => OnSent(now));

    protected override void SendXoff() => Send(DownloadStatus.Xoff);

    protected override void KeepFrame()
    {
        _frames.Keep(_data.MessageCode, _data.Data);
        if (_frames.IsComplete)
        {
            OnComplete(Now);
        }
    }

    protected override void Deliver()
    {
        node.Queues.Answer(
            new DdsChecksum
            {
                Channel = channel,
                NodeId = node.NodeId,
                MessageCode = MessageCode,
                Checksum = _frames.Checksum,
            }.ToFrame(),
            Now
        );
        node.Server.Deliver(_request, _frames.ToArray());
    }

    protected override void SendAbort()
    {
        Send(DownloadStatus.Abort);
        Report(_cause ?? $"nothing came within {ResponseTime().TotalMilliseconds} ms");
    }

    private void Send(DownloadStatus status, Action<TimeSpan>? onDelivered = null) =>
        node.Queues.Answer(
            new DdsResponse
            {
                Channel = channel,
                NodeId = node.NodeId,
                MessageCode = MessageCode,
                Status = status,
            }.ToFrame(),
            Now,
            onDelivered: onDelivered
        );

    private void Report(string cause) => node.Server.ReportFailure(_request, $"{_frames}, {cause}");
}
