using System.Net.Sockets;
using CanSpecGen.Runtime.Buses.SocketCan;
using Microsoft.Extensions.Logging;
using Microsoft.Extensions.Logging.Abstractions;

namespace CanSpecGen.Runtime.Buses;

/// <summary>
/// A Linux SocketCAN interface, classic or FD. One that goes down or is removed counts as bus-off until it is back.
/// Error frames change the reported status, and are received as frames too as long as no filters are set.
/// </summary>
public sealed class SocketCanBus : ICanBus
{
    private static readonly TimeSpan s_retryDelay = TimeSpan.FromMilliseconds(1);
    private static readonly TimeSpan s_linkCheckPeriod = TimeSpan.FromMilliseconds(100);

    private readonly CancellationTokenSource _closing = new();
    private readonly CanSocket _socket;
    private readonly ReceiveQueue _received;
    private readonly Controller _controller;
    private readonly Task _background;
    private int _sends;
    private int _disposals;

    private SocketCanBus(CanSocket socket, Link link, IReadOnlyList<CanFilter>? filters, ILogger logger)
    {
        _socket = socket;
        _received = new ReceiveQueue(link.Name, logger);
        _controller = new Controller(socket, link, filters, _received, logger);
        _background = Task.WhenAll(RepeatAsync(ReadAsync), RepeatAsync(WatchLinkAsync));
    }

    /// <summary>How many received frames were lost, here or in the kernel, because they were not read in time.</summary>
    public long LostFrames => _received.Lost;

    /// <summary>Opens an interface.</summary>
    /// <param name="interfaceName">Its name, such as <c>can0</c>.</param>
    /// <param name="filters">The frames to receive. Null passes all, and an empty list none.</param>
    /// <param name="logger">Told when the interface goes or comes back, when frames are lost, and when a restart is refused.</param>
    /// <exception cref="PlatformNotSupportedException">The system has no SocketCAN. The message says what to do.</exception>
    /// <exception cref="IOException">The interface is missing, is down, or is no CAN interface. The message says what to do.</exception>
    public static SocketCanBus Open(string interfaceName, IReadOnlyList<CanFilter>? filters = null, ILogger? logger = null)
    {
        ArgumentException.ThrowIfNullOrEmpty(interfaceName);
        var socket = CanSocket.Open();
        try
        {
            return new SocketCanBus(socket, Link.Require(interfaceName), filters, logger ?? NullLogger.Instance);
        }
        catch (Exception fault)
        {
            socket.Dispose();
            if (fault is SocketException)
            {
                throw new IOException($"The CAN interface '{interfaceName}' cannot be opened: {fault.Message}.", fault);
            }

            throw;
        }
    }

    /// <inheritdoc/>
    public void SetFilters(IReadOnlyList<CanFilter> filters)
    {
        ArgumentNullException.ThrowIfNull(filters);
        _controller.SetFilters(filters);
    }

    /// <summary>
    /// Sends a frame, and completes when the driver says that it has gone. It waits out a full transmit queue and bus-off.
    /// Cancelling ends the wait at once, but a frame that the kernel already has may still go.
    /// </summary>
    /// <exception cref="NotSupportedException">It is a CAN FD frame, and the interface is classic.</exception>
    public async ValueTask SendAsync(CanFrame frame, CancellationToken cancellationToken)
    {
        cancellationToken.ThrowIfCancellationRequested();
        if (Interlocked.Exchange(ref _sends, 1) == 1)
        {
            throw new InvalidOperationException("The last frame has not been sent yet.");
        }

        try
        {
            // Linux has no signal for room in an interface's queue: the socket stays writable while each write fails.
            while (!await _controller.TrySendAsync(frame).WaitAsync(cancellationToken).ConfigureAwait(false))
            {
                await Task.Delay(s_retryDelay, cancellationToken).ConfigureAwait(false);
            }
        }
        finally
        {
            Volatile.Write(ref _sends, 0);
        }
    }

    /// <inheritdoc/>
    public ValueTask<BusEvent> ReceiveAsync(CancellationToken cancellationToken) => _received.TakeAsync(cancellationToken);

    /// <summary>
    /// Asks the kernel to end bus-off, which needs <c>CAP_NET_ADMIN</c>. Without it, give the interface a <c>restart-ms</c>.
    /// It never brings up an interface that is down.
    /// </summary>
    public void Restart() => _controller.Restart();

    /// <summary>Closes the socket. Sending and receiving end with <see cref="ObjectDisposedException"/>.</summary>
    public async ValueTask DisposeAsync()
    {
        if (Interlocked.Exchange(ref _disposals, 1) == 0)
        {
            _controller.Close(new ObjectDisposedException(nameof(SocketCanBus)));
            await _closing.CancelAsync().ConfigureAwait(false);
            await _background.ConfigureAwait(false);
            _socket.Dispose();
            _closing.Dispose();
        }
    }

    // The socket is read whether or not anyone receives, because it also brings the news that a frame has gone.
    private async ValueTask ReadAsync()
    {
        bool isInterrupted = !await _socket.WaitToReadAsync(_closing.Token).ConfigureAwait(false);
        _controller.Read(isInterrupted);
    }

    // A CAN socket is told when its interface goes, but not when it comes back.
    private async ValueTask WatchLinkAsync()
    {
        await Task.Delay(s_linkCheckPeriod, _closing.Token).ConfigureAwait(false);
        _controller.CheckLink();
    }

    private async Task RepeatAsync(Func<ValueTask> step)
    {
        await Task.CompletedTask.ConfigureAwait(ConfigureAwaitOptions.ForceYielding);
        try
        {
            while (true)
            {
                await step().ConfigureAwait(false);
            }
        }
        catch (Exception fault)
        {
            _controller.Close(fault);
        }
    }
}
