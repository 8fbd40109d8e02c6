namespace CanSpecGen.Runtime.Logs;

/// <summary>Writes what <c>candump -l</c> and <c>candump -L</c> write: <c>(1.5) can0 123#DEADBEEF</c>. <see cref="CanLog"/> reads it.</summary>
public static class CandumpLog
{
    /// <summary>One line of a log, without its line break.</summary>
    /// <exception cref="ArgumentException">The time is negative, or the channel is not one word without <c>#</c>.</exception>
    public static string Format(TimeSpan time, string channel, in CanFrame frame)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(time, TimeSpan.Zero);
        ArgumentException.ThrowIfNullOrEmpty(channel);
        if (channel.Any(letter => letter == '#' || char.IsWhiteSpace(letter)))
        {
            throw new ArgumentException($"A channel is one word without #, such as can0, not '{channel}'.", nameof(channel));
        }

        (long seconds, long ticks) = Math.DivRem(time.Ticks, TimeSpan.TicksPerSecond);
        return FormattableString.Invariant($"({seconds}.{ticks / TimeSpan.TicksPerMicrosecond:D6}) {channel} {frame}");
    }
}
