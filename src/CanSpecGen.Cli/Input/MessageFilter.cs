using System.IO.Enumeration;
using CanSpecGen.Spec.Codec;
using CanSpecGen.Spec.Model;
using CanSpecGen.Spec.Support;

namespace CanSpecGen.Cli.Input;

/// <summary>The messages that <c>--message</c> picks. Without the option, everything passes.</summary>
internal sealed class MessageFilter
{
    private readonly HashSet<string> _names;

    public MessageFilter(MessageCatalog catalog, IEnumerable<string> patterns)
    {
        Message[] messages = [.. catalog.Payloads.OfType<Message>()];
        _names = [.. patterns.SelectMany(pattern => Pick(messages, pattern))];
    }

    /// <summary>Whether the frame is a picked message, or could as well be one.</summary>
    public bool Passes(Reading reading) =>
        _names.Count == 0
        || (reading.Payload is { } payload && _names.Contains(payload.Name))
        || (reading.Alternatives.Count > 0 && reading.Alternatives.Any(message => _names.Contains(message.Name)));

    // The case need not match, unless that is all that tells two names apart.
    private static string[] Pick(Message[] messages, string pattern)
    {
        string[] names = [.. messages.Select(message => message.Name)];
        string[] picked = names.Contains(pattern)
            ? [pattern]
            : [.. names.Where(name => FileSystemName.MatchesSimpleExpression(pattern, name))];
        return picked.Length > 0
            ? picked
            : throw new ToolException(
                $"the spec has no message that matches '{pattern}'. {Suggestion.For(pattern, names, "Check its spelling in the spec.")}"
            );
    }
}
