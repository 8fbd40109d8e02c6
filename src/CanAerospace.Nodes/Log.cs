using Microsoft.Extensions.Logging;

namespace CanAerospace.Nodes;

internal static partial class Log
{
    [LoggerMessage(LogLevel.Warning, "Nodes {First} and {Second} both send the identifier {Identifier}.")]
    public static partial void SharedIdentifier(this ILogger logger, int first, int second, uint identifier);

    [LoggerMessage(LogLevel.Warning, "A download to node {Node} on channel {Channel} has failed: {Reason}.")]
    public static partial void DownloadFailed(this ILogger logger, int node, IFormattable channel, string reason);

    [LoggerMessage(LogLevel.Warning, "MDIU {Node} sends no health message, as the identifier of a node above 99 would not be free.")]
    public static partial void NoHealthMessage(this ILogger logger, int node);

    [LoggerMessage(LogLevel.Warning, "The MDIU's stored settings are not valid, so it starts with those of the factory.")]
    public static partial void InvalidSettings(this ILogger logger);

    [LoggerMessage(LogLevel.Error, "The MDIU cannot store its settings.")]
    public static partial void CannotStore(this ILogger logger, Exception cause);
}
