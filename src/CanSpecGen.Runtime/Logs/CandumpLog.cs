using System.Globalization;

namespace CanSpecGen.Runtime.Logs;

/// <summary>Reads and writes what <c>candump -l</c> and <c>candump -L</c> write: <c>(1.5) can0 123#DEADBEEF</c>.</summary>
public static class CandumpLog
{
    private const string ExpectedShape = "expected a line such as (1.5) can0 123#DEADBEEF";

    /// <summary>
    /// Reads entries as they are asked for. The timestamp and the interface may be missing. Blank lines and
    /// lines that start with <c>#</c> are skipped. A line that cannot be read gives an entry with an error.
    /// </summary>
    public static IEnumerable<LogEntry> Read(TextReader log)
    {
        ArgumentNullException.ThrowIfNull(log);
        return ReadLines(log);
    }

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

    private static IEnumerable<LogEntry> ReadLines(TextReader log)
    {
        long number = 0;
        while (log.ReadLine() is { } line)
        {
            number++;
            if (Trim(line) is not ([] or ['#', ..]))
            {
                yield return ParseLine(number, Trim(line));
            }
        }
    }

    // Joined files have byte-order marks in the middle, and DOS editors end a file with Ctrl-Z.
    private static ReadOnlySpan<char> Trim(string line) => line.AsSpan().Trim("\uFEFF\u001A").Trim();

    private static LogEntry ParseLine(long number, ReadOnlySpan<char> rest)
    {
        decimal? time = null;
        if (rest[0] == '(')
        {
            int close = rest.IndexOf(')');
            if (
                close < 0
                || !decimal.TryParse(
                    rest[1..close].Trim(),
                    NumberStyles.AllowDecimalPoint,
                    CultureInfo.InvariantCulture,
                    out decimal seconds
                )
            )
            {
                return Unreadable(number, "the timestamp must be seconds with a decimal point, such as (1.5)");
            }

            time = seconds;
            rest = rest[(close + 1)..].TrimStart();
        }

        string? channel = null;
        ReadOnlySpan<char> word = TakeWord(ref rest);
        if (!word.Contains('#'))
        {
            channel = word.ToString();
            word = TakeWord(ref rest);
        }

        // A trailing R or T says whether the frame was received or transmitted.
        if (!word.Contains('#') || rest is not ([] or ['R' or 'T' or 'r' or 't']))
        {
            return Unreadable(number, ExpectedShape);
        }

        return FrameText.TryParse(word, out CanFrame frame, out string? error)
            ? new LogEntry(number, time, channel, frame)
            : Unreadable(number, error);
    }

    private static ReadOnlySpan<char> TakeWord(scoped ref ReadOnlySpan<char> rest)
    {
        int end = rest.IndexOfAny(' ', '\t', '\u00A0');
        ReadOnlySpan<char> word = end < 0 ? rest : rest[..end];
        rest = rest[word.Length..].TrimStart();
        return word;
    }

    private static LogEntry Unreadable(long number, string error) => new(number, null, null, default, error);
}
