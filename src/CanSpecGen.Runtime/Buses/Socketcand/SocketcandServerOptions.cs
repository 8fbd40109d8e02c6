using System.Net;

namespace CanSpecGen.Runtime.Buses;

/// <summary>Where a <see cref="SocketcandServer"/> listens, and what it allows its clients.</summary>
public sealed record SocketcandServerOptions
{
    /// <summary>By default port 29536 on loopback. Port 0 picks a free one. The protocol has no authentication.</summary>
    public IPEndPoint EndPoint { get; init; } = new(IPAddress.Loopback, SocketcandText.DefaultPort);

    /// <summary>The name that clients open.</summary>
    public string Channel { get; init; } = "can0";

    /// <summary>How many may be connected at once.</summary>
    public int MaxClients { get; init; } = 64;

    /// <summary>How many frames may wait for one client. One more disconnects it.</summary>
    public int QueueLength { get; init; } = 4096;

    /// <summary>How long a client may take from connecting to raw mode.</summary>
    public TimeSpan HandshakeTime { get; init; } = TimeSpan.FromSeconds(10);

    /// <summary>
    /// How long frames are kept back after the last <c>&lt; ok &gt;</c>, unless the client speaks first.
    /// python-can fails if a frame arrives together with it.
    /// </summary>
    public TimeSpan QuietTime { get; init; } = TimeSpan.FromMilliseconds(250);

    internal void Check()
    {
        ArgumentNullException.ThrowIfNull(EndPoint);
        SocketcandText.CheckChannel(Channel);
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(MaxClients);
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(QueueLength);
        ArgumentOutOfRangeException.ThrowIfLessThanOrEqual(HandshakeTime, TimeSpan.Zero);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(HandshakeTime, TimeSpan.FromDays(1));
        ArgumentOutOfRangeException.ThrowIfLessThan(QuietTime, TimeSpan.Zero);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(QuietTime, TimeSpan.FromDays(1));
    }
}
