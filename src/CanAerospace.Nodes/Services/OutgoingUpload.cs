namespace CanAerospace.Nodes;

/// <summary>The server's end of DUS, on one channel.</summary>
internal sealed class OutgoingUpload(AerospaceNode node, Channel channel) : UploadSender
{
    private byte[] _bytes = [];
    private int _frameCount;
    private int _next;

    public void Receive(DusRequest request, TimeSpan now)
    {
        Advance(now);
        var wanted = new TransferRequest(channel, (uint)request.MemoryId, request.MessageCode * TransferData.BytesInFrame);
        (_bytes, _frameCount, _next) = ([.. (node.Server.ReadUpload?.Invoke(wanted) ?? []).Take(wanted.MaxLength)], request.MessageCode, 0);
        OnRequest(now);
    }

    protected override TimeSpan ResponseTime() => node.Options.ResponseTime;

    protected override bool HasData() => _bytes.Length > 0 && TransferData.FramesFor(_bytes.Length) == _frameCount;

    protected override bool HasSentAll() => _next > _frameCount;

    protected override void SendOk() => Queue(Response(UploadStatus.Ok), Now);

    protected override void SendRefusal() => node.Queues.Answer(Response(UploadStatus.Abort), Now);

    protected override void SendNextFrame()
    {
        CanFrame frame =
            _next < _frameCount
                ? new DusData
                {
                    Channel = channel,
                    NodeId = node.NodeId,
                    MessageCode = _next,
                    Data = TransferData.Part(_bytes, _next),
                }.ToFrame()
                : new DusChecksum
                {
                    Channel = channel,
                    NodeId = node.NodeId,
                    MessageCode = _frameCount - 1,
                    Checksum = TransferData.Checksum(_bytes),
                }.ToFrame();
        Queue(frame, _next++ == 0 ? Now : Now + node.Options.TransferSpacing);
    }

    protected override void StopSending() => node.Queues.Cancel(this);

    private CanFrame Response(UploadStatus status) =>
        new DusResponse
        {
            Channel = channel,
            NodeId = node.NodeId,
            MessageCode = _frameCount,
            Status = status,
        }.ToFrame();

    private void Queue(CanFrame frame, TimeSpan notBefore) =>
        node.Queues.Add(new QueuedFrame(frame, this) { NotBefore = notBefore, OnDelivered = now => OnSent(now) });
}
