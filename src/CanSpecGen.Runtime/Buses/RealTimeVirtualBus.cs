using System.Threading.Channels;

namespace CanSpecGen.Runtime.Buses;

/// <summary>A <see cref="VirtualBus"/> that runs by a clock, for programs that want an <see cref="ICanBus"/> without hardware.</summary>
public sealed class RealTimeVirtualBus : IDisposable
{
    private const int ReceiveBufferLength = 1024;

    private readonly Lock _lock = new();
    private readonly VirtualBus _bus;
    private readonly TimeProvider _clock;
    private readonly ITimer _timer;
    private readonly long _start;

    /// <summary>Makes an empty bus.</summary>
    public RealTimeVirtualBus(int bitrate, TimeProvider? clock = null)
    {
        _bus = new VirtualBus(bitrate, seed: 0);
        _clock = clock ?? TimeProvider.System;
        _start = _clock.GetTimestamp();
        _timer = _clock.CreateTimer(_ => Change(() => { }), null, Timeout.InfiniteTimeSpan, Timeout.InfiniteTimeSpan);
    }

    /// <summary>Adds a controller. If it falls 1,024 events behind, it loses the oldest.</summary>
    public ICanBus Connect() => Connect(out _);

    /// <summary>Adds a controller, and gives a way to put faults on it.</summary>
    public ICanBus Connect(out Action<Action<VirtualPort>> inject)
    {
        var connection = new Connection(this);
        Change(() => connection.Port = _bus.Connect(connection));
        inject = fault => Change(() => fault(connection.Port));
        return connection;
    }

    /// <inheritdoc/>
    public void Dispose() => _timer.Dispose();

    private void Change(Action change)
    {
        lock (_lock)
        {
            // Timers are coarser than frames, so the bus catches up first: frames that were waiting follow one another without a gap.
            TimeSpan now = _clock.GetElapsedTime(_start);
            while (_bus.BusyUntil is { } end && end <= now)
            {
                _bus.Complete(end);
                _bus.Arbitrate(end);
            }

            change();
            _bus.Arbitrate(now);
            if (_bus.BusyUntil is { } next)
            {
                _timer.Change(TimeSpan.FromMilliseconds(Math.Ceiling((next - now).TotalMilliseconds)), Timeout.InfiniteTimeSpan);
            }
        }
    }

    private sealed class Connection(RealTimeVirtualBus owner) : ICanBus, IPortListener
    {
        private readonly Channel<BusEvent> _events = Channel.CreateBounded<BusEvent>(
            new BoundedChannelOptions(ReceiveBufferLength) { FullMode = BoundedChannelFullMode.DropOldest }
        );

        private TaskCompletionSource? _sending;

        public VirtualPort Port { get; set; } = null!;

        public void SetFilters(IReadOnlyList<CanFilter> filters) => owner.Change(() => Port.Filters = filters);

        public async ValueTask SendAsync(CanFrame frame, CancellationToken cancellationToken)
        {
            var sending = new TaskCompletionSource(TaskCreationOptions.RunContinuationsAsynchronously);
            owner.Change(() =>
            {
                _sending = Port.Mailbox is null ? sending : throw new InvalidOperationException("The last frame has not been sent yet.");
                Port.Load(frame);
            });
            using CancellationTokenRegistration withdrawal = cancellationToken.Register(() => Withdraw(sending, cancellationToken));
            await sending.Task.ConfigureAwait(false);
        }

        public ValueTask<BusEvent> ReceiveAsync(CancellationToken cancellationToken) => _events.Reader.ReadAsync(cancellationToken);

        public void Restart() => owner.Change(Port.Restart);

        public ValueTask DisposeAsync()
        {
            owner.Change(() => owner._bus.Remove(Port));
            _events.Writer.TryComplete(new ObjectDisposedException(nameof(ICanBus)));
            _sending?.TrySetCanceled();
            return ValueTask.CompletedTask;
        }

        public void OnReceived(in CanFrame frame) => _events.Writer.TryWrite(new BusEvent(frame, Port.Status));

        public void OnSent(in CanFrame frame) => _sending?.TrySetResult();

        public void OnStatus(BusStatus status) => _events.Writer.TryWrite(new BusEvent(null, status));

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
}
