namespace CanSpecGen.Runtime.CompilerServices;

/// <summary>Redundancy channels, counted from 1, whose identifiers lie a fixed offset apart.</summary>
/// <param name="Offset">What each further channel adds to the identifier.</param>
/// <param name="Channels">How many channels there are.</param>
/// <param name="IsAlwaysExtended">Whether channel 1 is sent with 29 bits, as the others are.</param>
public readonly record struct Redundancy(uint Offset, uint Channels, bool IsAlwaysExtended)
{
    /// <summary>The identifier on a channel.</summary>
    public CanId Join(uint number, uint channel) =>
        channel == 1 && !IsAlwaysExtended ? CanId.Standard(number) : CanId.Extended(number + ((channel - 1) * Offset));

    /// <summary>The number that an identifier has on channel 1, or -1 if it is on no channel.</summary>
    public long NumberOf(CanId id) => ChannelOf(id) <= Channels ? id.Value % Offset : -1;

    /// <summary>The channel that an identifier is on.</summary>
    public uint ChannelOf(CanId id) => (id.Value / Offset) + 1;
}
