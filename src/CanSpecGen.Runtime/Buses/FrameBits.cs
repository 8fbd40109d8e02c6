namespace CanSpecGen.Runtime.Buses;

/// <summary>How long a frame occupies a bus, by ISO 11898-1.</summary>
public static class FrameBits
{
    // CRC delimiter, acknowledge slot and delimiter, end of frame, and the space before the next.
    private const int Trailer = 1 + 2 + 7 + 3;

    private static ReadOnlySpan<byte> LongFdLengths => [12, 16, 20, 24, 32, 48, 64];

    /// <summary>The frame's bits, with the stuff bits that its content needs and the space after it.</summary>
    public static int Count(in CanFrame frame)
    {
        var bits = new StuffedBits();
        (uint id, uint remote) = (frame.Id.Value, frame.Kind == CanFrameKind.Remote ? 1U : 0U);
        bits.Add(0, 1);
        if (frame.Id.IsExtended)
        {
            bits.Add(id >> 18, 11);
            bits.Add(0b11, 2);
        }

        bits.Add(id, frame.Id.IsExtended ? 18 : 11);
        bits.Add(remote, 1);
        if (frame.IsFd)
        {
            // IDE in the base format; then FDF, a reserved bit, BRS and ESI.
            bits.Add(0, frame.Id.IsExtended ? 0 : 1);
            bits.Add(0b10, 2);
            bits.Add((uint)frame.FdOptions, 1);
            bits.Add((uint)frame.FdOptions >> 1, 1);
        }
        else
        {
            bits.Add(0, 2);
        }

        bits.Add((uint)(frame.Length <= 8 ? frame.Length : 9 + LongFdLengths.IndexOf((byte)frame.Length)), 4);
        foreach (byte value in frame.Data)
        {
            bits.Add(value, 8);
        }

        if (frame.IsFd)
        {
            // The stuff count and the CRC have their stuff bits at fixed places. The first replaces one that the data ends with.
            return bits.Count - (bits.EndsWithStuffBit ? 1 : 0) + (frame.Length <= 16 ? 27 : 32) + Trailer;
        }

        bits.Add(bits.Crc, 15);
        return bits.Count + Trailer;
    }

    /// <summary>A number that is lower for the frame that wins arbitration.</summary>
    internal static ulong Priority(in CanFrame frame) => Priority(frame.Id, frame.Kind == CanFrameKind.Remote);

    /// <inheritdoc cref="Priority(in CanFrame)"/>
    internal static ulong Priority(CanId identifier, bool isRemote = false)
    {
        ulong remote = isRemote ? 1UL : 0UL;
        ulong id = identifier.Value;
        return identifier.IsExtended ? ((id >> 18) << 21) | (0b11UL << 19) | ((id & 0x3FFFF) << 1) | remote : (id << 21) | (remote << 20);
    }

    private struct StuffedBits
    {
        private uint _last;
        private uint _run;
        private uint _stuffed;

        public int Count { get; private set; }

        public readonly bool EndsWithStuffBit => _stuffed == 1;

        public uint Crc { get; private set; }

        public void Add(uint value, int width)
        {
            // This runs for every bit of a simulation. It has no branches, as the data would defeat their prediction.
            (uint crc, uint run, uint last, uint stuffed, uint count) = (Crc, _run, _last, _stuffed, (uint)(Count + width));
            for (int place = width - 1; place >= 0; place--)
            {
                uint bit = (value >> place) & 1;
                crc = ((crc << 1) ^ ((bit ^ (crc >> 14)) * 0x4599)) & 0x7FFF;
                run = (run * (bit ^ last ^ 1)) + 1;
                stuffed = run == 5 ? 1U : 0U;
                (run, last, count) = (run - (4 * stuffed), bit ^ stuffed, count + stuffed);
            }

            (Crc, _run, _last, _stuffed, Count) = (crc, run, last, stuffed, (int)count);
        }
    }
}
