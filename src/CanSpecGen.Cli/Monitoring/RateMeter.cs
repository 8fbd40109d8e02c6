namespace CanSpecGen.Cli.Monitoring;

/// <summary>Frames a second, over about the last five seconds. It measures from one frame to another, so a steady sender reads exactly.</summary>
internal sealed class RateMeter
{
    private static readonly TimeSpan s_markSpacing = TimeSpan.FromSeconds(1);
    private static readonly TimeSpan s_window = TimeSpan.FromSeconds(5);
    private static readonly TimeSpan s_settling = TimeSpan.FromMilliseconds(500);

    private readonly Queue<(TimeSpan Time, long Count)> _marks = new();
    private TimeSpan _lastMark;
    private TimeSpan? _first;

    public long Count { get; private set; }

    public TimeSpan Last { get; private set; }

    public void Add(TimeSpan now)
    {
        (Count, Last) = (Count + 1, now);
        _first ??= now;

        // Frames that were held back while the connection was made come in a burst, so measuring starts after it.
        if (now - _first < s_settling)
        {
            _marks.Clear();
        }

        if (_marks.Count == 0 || now - _lastMark >= s_markSpacing)
        {
            _marks.Enqueue((_lastMark = now, Count));
            while (_marks.Count > 2 && now - _marks.Peek().Time > s_window)
            {
                _marks.Dequeue();
            }
        }
    }

    /// <summary>Zero once the sender has missed three frames and a second. Null while it cannot be told yet.</summary>
    public double? RateAt(TimeSpan now)
    {
        // Frames that come in one burst tell nothing of their period.
        if (_marks.Count < 2)
        {
            return null;
        }

        (TimeSpan from, long before) = _marks.Peek();
        double rate = (Count - before) / (Last - from).TotalSeconds;
        return (now - Last).TotalSeconds > Math.Max(1, 3 / rate) ? 0 : rate;
    }
}
