using CanSpecGen.Spec.Support;

namespace CanSpecGen.Spec.Load;

/// <summary>What all the devices of one node send periodically. A null <paramref name="Sender"/> stands for messages that name none.</summary>
public sealed record SenderLoad(string? Sender, int Devices, Rational FramesPerSecond, Rational Load);

/// <summary>The periodic load of a bus.</summary>
/// <param name="Settings">What it was worked out with.</param>
/// <param name="Senders">Those that have periodic messages, the largest first.</param>
/// <param name="Messages">Every message, counted or not, once for each of its senders.</param>
/// <param name="Limit">The most that the spec allows.</param>
public sealed record BusLoad(LoadSettings Settings, IReadOnlyList<SenderLoad> Senders, IReadOnlyList<MessageLoad> Messages, Rational? Limit)
{
    public Rational FramesPerSecond => Sum(Senders.Select(sender => sender.FramesPerSecond));

    public Rational Total => Sum(Senders.Select(sender => sender.Load));

    public bool IsOverLimit => Total > Limit;

    internal static Rational Sum(IEnumerable<Rational> terms) => terms.Aggregate(default(Rational), (sum, term) => sum + term);
}
