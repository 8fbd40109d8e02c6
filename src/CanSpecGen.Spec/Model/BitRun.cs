namespace CanSpecGen.Spec.Model;

public enum ByteOrder
{
    Big,
    Little,
}

/// <summary>Which bit of a byte the document numbers first.</summary>
public enum BitOrder
{
    Msb0,
    Lsb0,
}

/// <summary>
/// Bits that follow one another on the wire. A big-endian run starts at its top bit, counted from the top of
/// byte 0. A little-endian run starts at its bottom bit, counted from the bottom of byte 0.
/// </summary>
public readonly record struct BitRun(int Start, int Width, ByteOrder Order)
{
    /// <summary>The byte, and the mask in it, of the run's bit that is worth 2 to the <paramref name="power"/>.</summary>
    public (int Index, byte Mask) Locate(int power)
    {
        int bit = Order == ByteOrder.Big ? Start + Width - 1 - power : Start + power;
        return (bit / 8, (byte)(Order == ByteOrder.Big ? 0x80 >> (bit % 8) : 1 << (bit % 8)));
    }

    /// <summary>The run that starts at a document's bit: the top one if it is big-endian, else the bottom one.</summary>
    public static BitRun From(int bit, int width, ByteOrder order, BitOrder numbering) =>
        new(Renumber(bit, order, numbering), width, order);

    /// <summary>The document's number for the bit that the run starts at.</summary>
    public int StartIn(BitOrder numbering) => Renumber(Start, Order, numbering);

    /// <summary>The document's numbers for its bits. Against the grain of the numbering, they may have gaps.</summary>
    public IEnumerable<Interval> BitsIn(BitOrder numbering, int firstBit = 0)
    {
        ByteOrder order = Order;
        IEnumerable<int> bits = Enumerable.Range(Start, Width).Select(bit => firstBit + Renumber(bit, order, numbering));
        return Interval.Merge(bits.Select(bit => new Interval(bit, bit)));
    }

    /// <summary>Such as "bits 8 to 15", or "bits 0 to 3 and 8 to 15".</summary>
    public static string Describe(IEnumerable<BitRun> runs, BitOrder numbering, int firstBit) =>
        string.Join(
            " and ",
            runs.Select(run => $"{(run.Width == 1 ? "bit" : "bits")} {string.Join(" and ", run.BitsIn(numbering, firstBit))}")
        );

    private static int Renumber(int bit, ByteOrder order, BitOrder numbering) =>
        (order == ByteOrder.Big) == (numbering == BitOrder.Msb0) ? bit : bit ^ 7;
}
