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
}
