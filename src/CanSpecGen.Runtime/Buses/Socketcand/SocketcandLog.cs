using System.Net;
using Microsoft.Extensions.Logging;

namespace CanSpecGen.Runtime.Buses;

internal static partial class SocketcandLog
{
    [LoggerMessage(LogLevel.Information, "Client {Client} has joined {Channel}.")]
    public static partial void ClientJoined(this ILogger logger, EndPoint? client, string channel);

    [LoggerMessage(LogLevel.Information, "Client {Client} has left.")]
    public static partial void ClientLeft(this ILogger logger, EndPoint? client);

    [LoggerMessage(LogLevel.Warning, "Client {Client} is disconnected: {Cause}.")]
    public static partial void ClientDropped(this ILogger logger, EndPoint? client, string cause);

    [LoggerMessage(LogLevel.Warning, "A client could not be accepted: {Cause}.")]
    public static partial void AcceptFailed(this ILogger logger, string cause);

    [LoggerMessage(LogLevel.Warning, "{Peer} sent < {Message} >, which is ignored: {Cause}. Its further mistakes are not logged.")]
    public static partial void MessageIgnored(this ILogger logger, EndPoint? peer, string message, string cause);

    [LoggerMessage(LogLevel.Warning, "Client {Client} does not get {Frame} or others like it: raw mode carries only classic data frames.")]
    public static partial void FrameNotCarried(this ILogger logger, EndPoint? client, CanFrame frame);

    [LoggerMessage(LogLevel.Warning, "Frames from {Server} come faster than they are read, so the oldest are lost.")]
    public static partial void FramesLost(this ILogger logger, EndPoint? server);
}
