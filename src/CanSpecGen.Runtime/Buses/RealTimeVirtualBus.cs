using System.Threading.Channels;

namespace CanSpecGen.Runtime.Buses;

/// <summary>A <see cref="VirtualBus"/> that runs by a clock, for programs that want an <see cref="ICanBus"/> without hardware.</summary>
public sealed class RealTimeVirtualBus : IDisposable
{
    private const int ReceiveBufferLength = 1024;

    private readonly Lock _lock = new();
    private readonly List<Connection> _connections = [];
    private readonly VirtualBus _bus;
    private readonly TimeProvider _clock;
    private readonly ITimer _timer;
    private readonly long _start;
    private bool _isDisposed;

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
        Change(() =>
        {
            ObjectDisposedException.ThrowIf(_isDisposed, this);
            connection.Port = _bus.Connect(connection);
            _connections.Add(connection);
        });
        inject = fault => Change(() => fault(connection.Port));
        return connection;
    }

    /// <summary>Stops the bus, and disposes of its controllers.</summary>
    public void Dispose()
    {
        Change(() =>
        {
            _isDisposed = true;
            Array.ForEach([.. _connections], connection => connection.Close());
        });
        _timer.Dispose();
    }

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
            if (!_isDisposed && _bus.BusyUntil is { } next)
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
            owner._bus.Remove(Port);
            owner._connections.Remove(this);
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
}
