namespace CanSpecGen.Runtime.Logs.Formats;

/// <summary>What a TRC line holds. Version 1.0 has no type column, so its lines are the default.</summary>
internal enum TrcType
{
    Data,
    Fd,
    FdWithRateSwitch,
    FdErrorPassive,
    FdWithBoth,
    Remote,
    Error,

    /// <summary>A change of status or of an error counter, or a user's note.</summary>
    Event,
    Unknown,
}

internal static class TrcTypes
{
    public static TrcType Of(ReadOnlySpan<char> word)
    {
        Span<char> upper = stackalloc char["Warning".Length];
        int length = word.ToUpperInvariant(upper);
        return upper[..Math.Max(length, 0)] switch
        {
            "RX" or "TX" or "DT" => TrcType.Data,
            "FD" => TrcType.Fd,
            "FB" => TrcType.FdWithRateSwitch,
            "FE" => TrcType.FdErrorPassive,
            "BI" => TrcType.FdWithBoth,
            "RR" => TrcType.Remote,
            "ERROR" or "ER" => TrcType.Error,
            "WARNG" or "WARNING" or "ST" or "EC" or "EV" => TrcType.Event,
            _ => TrcType.Unknown,
        };
    }
}
