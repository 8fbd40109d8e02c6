using System.Text.RegularExpressions;

namespace CanSpecGen.Spec.Support;

/// <summary>Times with a unit: <c>500us</c>, <c>12.5ms</c>, <c>1s</c>, <c>10m</c>, <c>2h</c>.</summary>
public static class DurationText
{
    private static readonly Regex s_shape = new(@"^([0-9.]+) ?(us|ms|s|m|min|h)\z");

    public static TimeSpan? Parse(string text)
    {
        Match match = s_shape.Match(text);
        if (!match.Success || !NumberText.TryParse(match.Groups[1].Value, out Rational count))
        {
            return null;
        }

        Rational ticks =
            count
            * match.Groups[2].Value switch
            {
                "us" => TimeSpan.TicksPerMillisecond / 1000,
                "ms" => TimeSpan.TicksPerMillisecond,
                "s" => TimeSpan.TicksPerSecond,
                "h" => TimeSpan.TicksPerHour,
                _ => TimeSpan.TicksPerMinute,
            };
        return ticks <= long.MaxValue / 4 ? TimeSpan.FromTicks((long)ticks.Round()) : null;
    }

    public static string Format(TimeSpan time) =>
        time.Ticks % TimeSpan.TicksPerSecond == 0
            ? $"{time.Ticks / TimeSpan.TicksPerSecond} s"
            : $"{Invariant.Text((decimal)time.Ticks / TimeSpan.TicksPerMillisecond)} ms";
}
