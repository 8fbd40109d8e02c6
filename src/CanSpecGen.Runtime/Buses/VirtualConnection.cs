using System.Threading.Channels;

namespace CanSpecGen.Runtime.Buses;

/// <summary>A <see cref="VirtualPort"/> as an <see cref="ICanBus"/>.</summary>
internal sealed class VirtualConnection(VirtualConnections owner) : ICanBus, IPortListener
{
    private const int ReceiveBufferLength = 1024;

    private readonly Channel<BusEvent> _events = Channel.CreateBounded<BusEvent>(
        new BoundedChannelOptions(ReceiveBufferLength) { FullMode = BoundedChannelFullMode.DropOldest }
    );

    private TaskCompletionSource? _sending;
    private bool _isClosed;

    public VirtualPort Port { get; set; } = null!;

    public void SetFilters(IReadOnlyList<CanFilter> filters) => Use(() => Port.Filters = filters);

    public async ValueTask SendAsync(CanFrame frame, CancellationToken cancellationToken)
    {
        cancellationToken.ThrowIfCancellationRequested();
        var sending = new TaskCompletionSource(TaskCreationOptions.RunContinuationsAsynchronously);
        Use(() =>
        {
            _sending = Port.Mailbox is null ? sending : throw new InvalidOperationException("The last frame has not been sent yet.");
            Port.Load(frame);
        });
        using CancellationTokenRegistration withdrawal = cancellationToken.Register(() => Withdraw(sending, cancellationToken));
        await sending.Task.ConfigureAwait(false);
    }

    public async ValueTask<BusEvent> ReceiveAsync(CancellationToken cancellationToken)
    {
        try
        {
            return await _events.Reader.ReadAsync(cancellationToken).ConfigureAwait(false);
        }
        catch (ChannelClosedException)
        {
            throw new ObjectDisposedException(nameof(ICanBus));
        }
    }

    public void Restart() => Use(Port.Restart);

    public ValueTask DisposeAsync()
    {
        owner.Change(Close);
        return ValueTask.CompletedTask;
    }

    public void Close()
    {
        _isClosed = true;
        owner.Remove(this);
        _events.Writer.TryComplete();
        _sending?.TrySetException(new ObjectDisposedException(nameof(ICanBus)));
    }

    public void OnReceived(in CanFrame frame) => _events.Writer.TryWrite(new BusEvent(frame, Port.Status));

    public void OnSent(in CanFrame frame) => _sending?.TrySetResult();

    public void OnStatus(BusStatus status) => _events.Writer.TryWrite(new BusEvent(null, status));

    private void Use(Action change) =>
        owner.Change(() =>
        {
            ObjectDisposedException.ThrowIf(_isClosed, typeof(ICanBus));
            change();
        });

    private void Withdraw(TaskCompletionSource sending, CancellationToken cancellationToken) =>
        owner.Change(() =>
        {
            if (!sending.Task.IsCompleted)
            {
                Port.Withdraw();
                sending.SetCanceled(cancellationToken);
            }
        });
}
