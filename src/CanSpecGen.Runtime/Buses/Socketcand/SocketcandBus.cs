using System.Net;
using System.Net.Sockets;
using System.Text;
using System.Threading.Channels;
using Microsoft.Extensions.Logging;
using Microsoft.Extensions.Logging.Abstractions;

namespace CanSpecGen.Runtime.Buses;

/// <summary>
/// A bus on a socketcand server, in raw mode. That carries only classic data frames, and tells nothing of the controller:
/// a frame counts as sent once TCP has taken it. A lost connection ends sending and receiving with an <see cref="IOException"/>.
/// </summary>
public sealed class SocketcandBus : ICanBus
{
    /// <summary>The TCP port that socketcand uses unless it is told another.</summary>
    public const int DefaultPort = SocketcandText.DefaultPort;

    private const int ReceiveBufferLength = 4096;

    private static readonly TimeSpan s_farewell = TimeSpan.FromSeconds(5);

    private readonly NetworkStream _stream;
    private readonly EndPoint? _server;
    private readonly TimeProvider _clock;
    private readonly ILogger _logger;
    private readonly Channel<CanFrame> _frames;
    private readonly Task<string> _reading;
    private volatile CanFilter[]? _filters;
    private Task? _writing;
    private bool _hasLostFrames;
    private volatile bool _isDisposed;

    private SocketcandBus(NetworkStream stream, SocketcandReader reader, TimeProvider clock, ILogger logger)
    {
        (_stream, _clock, _logger) = (stream, clock, logger);
        _server = stream.Socket.RemoteEndPoint is IPEndPoint { Address.IsIPv4MappedToIPv6: true } mapped
            ? new IPEndPoint(mapped.Address.MapToIPv4(), mapped.Port)
            : stream.Socket.RemoteEndPoint;
        _frames = Channel.CreateBounded<CanFrame>(
            new BoundedChannelOptions(ReceiveBufferLength) { FullMode = BoundedChannelFullMode.DropOldest },
            _ => OnFrameLost()
        );
        _reading = Task.Run(() => ReadAsync(reader));
    }

    /// <summary>Connects, and opens a channel such as <c>can0</c>. If it later falls 4,096 frames behind, it loses the oldest and logs that.</summary>
    /// <exception cref="IOException">The server cannot be reached, refuses, or does not answer in 10 s.</exception>
    public static async Task<SocketcandBus> ConnectAsync(
        string host,
        int port,
        string channel,
        TimeProvider? clock = null,
        ILogger? logger = null,
        CancellationToken cancellationToken = default
    )
    {
        ArgumentException.ThrowIfNullOrEmpty(host);
        SocketcandText.CheckChannel(channel);
        clock ??= TimeProvider.System;
        (NetworkStream stream, SocketcandReader reader) = await SocketcandHandshake
            .RunAsync(host, port, channel, clock, cancellationToken)
            .ConfigureAwait(false);
        return new SocketcandBus(stream, reader, clock, logger ?? NullLogger.Instance);
    }

    /// <inheritdoc/>
    public void SetFilters(IReadOnlyList<CanFilter> filters) => _filters = [.. filters];

    /// <inheritdoc/>
    /// <exception cref="NotSupportedException">It is a remote, error or CAN FD frame.</exception>
    public async ValueTask SendAsync(CanFrame frame, CancellationToken cancellationToken)
    {
        if (!SocketcandText.CanCarry(frame))
        {
            throw new NotSupportedException($"socketcand's raw mode carries only classic data frames, and {frame} is not one.");
        }

        try
        {
            // Half a message would spoil the stream, so a write that has begun goes on, and the next waits for it.
            await (_writing ?? Task.CompletedTask).WaitAsync(cancellationToken).ConfigureAwait(false);
            cancellationToken.ThrowIfCancellationRequested();
            if (!_reading.IsCompleted)
            {
                _writing = _stream.WriteAsync(Encoding.ASCII.GetBytes(SocketcandText.Send(frame)), CancellationToken.None).AsTask();
                await _writing.WaitAsync(cancellationToken).ConfigureAwait(false);
                return;
            }
        }
        catch (IOException fault)
        {
            throw Lost(fault.GetBaseException().Message);
        }

        throw Lost(await _reading.ConfigureAwait(false));
    }

    /// <inheritdoc/>
    public async ValueTask<BusEvent> ReceiveAsync(CancellationToken cancellationToken)
    {
        try
        {
            return new BusEvent(await _frames.Reader.ReadAsync(cancellationToken).ConfigureAwait(false), default);
        }
        catch (ChannelClosedException)
        {
            throw Lost(await _reading.ConfigureAwait(false));
        }
    }

    /// <summary>Does nothing: the controller is the server's, and bus-off is never reported.</summary>
    public void Restart() => ObjectDisposedException.ThrowIf(_isDisposed, this);

    /// <summary>Disconnects. If it has sent frames, it first gives the server up to 5 s to take them and close.</summary>
    public async ValueTask DisposeAsync()
    {
        if (!Interlocked.Exchange(ref _isDisposed, true) && _writing is not null)
        {
            try
            {
                // Closing while frames arrive resets the connection, and that discards what the server has not yet got.
                _stream.Socket.Shutdown(SocketShutdown.Send);
                await _reading.WaitAsync(s_farewell, _clock).ConfigureAwait(false);
            }
            catch (Exception fault) when (fault is SocketException or TimeoutException)
            {
                // There is nobody left to wait for.
            }
        }

        await _stream.DisposeAsync().ConfigureAwait(false);
        await _reading.ConfigureAwait(false);
    }

    private Exception Lost(string cause) =>
        _isDisposed
            ? new ObjectDisposedException(nameof(SocketcandBus))
            : new IOException($"The socketcand server at {_server} is lost: {cause.TrimEnd('.')}.");

    private void OnFrameLost()
    {
        if (!Interlocked.Exchange(ref _hasLostFrames, true))
        {
            _logger.FramesLost(_server);
        }
    }

    // It reads whether or not anyone receives, or the server would take a sender for a slow client. It returns why it ended.
    private async Task<string> ReadAsync(SocketcandReader reader)
    {
        try
        {
            bool hasWarned = false;
            while (await reader.ReadAsync(CancellationToken.None).ConfigureAwait(false) is { } words)
            {
                CanFrame frame = default;
                string? mistake = words is ["frame", ..] ? SocketcandText.ReadFrame(words, out frame) : "it is not a frame";
                if (mistake is null && _filters?.Any(filter => filter.Accepts(frame.Id)) != false)
                {
                    _frames.Writer.TryWrite(frame);
                }
                else if (mistake is not null && !hasWarned)
                {
                    _logger.MessageIgnored(_server, string.Join(' ', words), mistake);
                    hasWarned = true;
                }
            }

            return "it closed the connection";
        }
        catch (Exception fault) when (fault is IOException or InvalidDataException or ObjectDisposedException)
        {
            return fault.GetBaseException().Message;
        }
        finally
        {
            _frames.Writer.TryComplete();
        }
    }
}
