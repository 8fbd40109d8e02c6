namespace CanSpecGen.Runtime.Buses;

/// <summary>A <see cref="VirtualBus"/> that runs by a clock, for programs that want an <see cref="ICanBus"/> without hardware.</summary>
public sealed class RealTimeVirtualBus : IDisposable
{
    private readonly Lock _lock = new();
    private readonly VirtualConnections _connections;
    private readonly VirtualBus _bus;
    private readonly TimeProvider _clock;
    private readonly ITimer _timer;
    private readonly long _start;
    private bool _isDisposed;

    /// <summary>Makes an empty bus.</summary>
    public RealTimeVirtualBus(int bitrate, TimeProvider? clock = null)
    {
        _bus = new VirtualBus(bitrate, seed: 0);
        _connections = new VirtualConnections(_bus, Change);
        _clock = clock ?? TimeProvider.System;
        _start = _clock.GetTimestamp();
        _timer = _clock.CreateTimer(_ => Change(() => { }), null, Timeout.InfiniteTimeSpan, Timeout.InfiniteTimeSpan);
    }

    /// <summary>Adds a controller. If it falls 1,024 events behind, it loses the oldest.</summary>
    public ICanBus Connect() => _connections.Add(this);

    /// <summary>Puts a fault on a controller.</summary>
    /// <exception cref="ArgumentException">The controller is not on this bus.</exception>
    public void Inject(ICanBus controller, Action<VirtualPort> fault) =>
        Change(() =>
            fault(
                _connections.Find(controller)?.Port ?? throw new ArgumentException("The controller is not on this bus.", nameof(controller))
            )
        );

    /// <summary>Stops the bus, and disposes of its controllers.</summary>
    public void Dispose()
    {
        Change(() =>
        {
            _isDisposed = true;
            _connections.Close();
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
}
