using static System.FormattableString;

namespace CanAerospace.Nodes;

/// <summary>The transmission slots of a whole bus, as chapter 6 of the AGATE standard has them. Every unit works out the same ones from the same list.</summary>
public sealed class Schedule
{
    // Section 6.3, with the average number of stuff bits.
    private const int StandardFrameBits = 125;
    private const int ExtendedFrameBits = 145;

    private readonly Dictionary<CanId, Slot> _slots = [];

    /// <summary>Gives each parameter a slot in the slowest group that is often enough, in the order of the list.</summary>
    /// <param name="parameters">Each identifier, with the longest time that may lie between its frames.</param>
    /// <param name="bitrate">The bus's bits a second.</param>
    /// <param name="loadLimit">The share of the bus that parameters may take. The standard keeps 15 % for events and services.</param>
    /// <exception cref="ArgumentException">An identifier is listed twice, a period is below 12.5 ms, or the schedule is overfull.</exception>
    public Schedule(IEnumerable<(CanId Id, TimeSpan Period)> parameters, int bitrate = 1_000_000, double loadLimit = 0.85)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(bitrate);
        decimal bitsPerSecond = 0;
        long slotBits = 0;
        foreach (IGrouping<SlotGroup, (CanId Id, TimeSpan Period)> group in parameters.GroupBy(GroupFor).OrderBy(group => group.Key))
        {
            // A slot has one length, so the two formats do not share one.
            IEnumerable<CanId[]> slots = group
                .Select(parameter => parameter.Id)
                .GroupBy(id => id.IsExtended)
                .SelectMany(format => format.Chunk((int)group.Key));
            foreach ((int number, CanId[] sharers) in slots.Index())
            {
                foreach ((int minorFrame, CanId id) in sharers.Index())
                {
                    Add(id, new Slot(group.Key, number, minorFrame, TimeOf(slotBits, bitrate)));
                }

                int bits = sharers[0].IsExtended ? ExtendedFrameBits : StandardFrameBits;
                slotBits += bits;
                bitsPerSecond += (decimal)bits * sharers.Length * TimeSpan.TicksPerSecond / ((int)group.Key * MinorFrame.Ticks);
            }
        }

        Load = (double)(bitsPerSecond / bitrate);
        if (!(Load <= loadLimit) || TimeOf(slotBits, bitrate) > MinorFrame)
        {
            throw new ArgumentException(
                Invariant(
                    $"The schedule is overfull: it loads the bus {Load * 100:0.###} % where the limit is {loadLimit * 100:0.###} %, and its slots take {TimeOf(slotBits, bitrate).TotalMilliseconds} ms of a 12.5 ms minor frame. "
                ) + "Send some parameters less often, or raise the bit rate."
            );
        }
    }

    /// <summary>The time in which every slot comes once.</summary>
    public static TimeSpan MinorFrame { get; } = TimeSpan.FromMicroseconds(12_500);

    /// <summary>The share of the bus that the parameters take, where 1 is all of it.</summary>
    public double Load { get; }

    /// <summary>The slot of an identifier.</summary>
    /// <exception cref="KeyNotFoundException">It is not in the schedule.</exception>
    public Slot SlotOf(CanId id) =>
        _slots.GetValueOrDefault(id) ?? throw new KeyNotFoundException($"The identifier {id.Value} is not in the schedule.");

    private static TimeSpan TimeOf(long bits, int bitrate) => new(bits * TimeSpan.TicksPerSecond / bitrate);

    private static SlotGroup GroupFor((CanId Id, TimeSpan Period) parameter) =>
        parameter.Period >= MinorFrame
            ? Enum.GetValues<SlotGroup>().Last(group => (int)group * MinorFrame <= parameter.Period)
            : throw new ArgumentException(
                Invariant(
                    $"The identifier {parameter.Id.Value} has a period of {parameter.Period.TotalMilliseconds} ms, but no slot comes more often than every 12.5 ms."
                )
            );

    private void Add(CanId id, Slot slot)
    {
        if (!_slots.TryAdd(id, slot))
        {
            throw new ArgumentException($"The identifier {id.Value} is listed twice.");
        }
    }
}
