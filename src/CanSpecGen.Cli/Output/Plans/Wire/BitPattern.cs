using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace CanSpecGen.Cli.Output.Plans.Wire;

/// <summary>Bits that a payload must have, compared eight bytes at a time.</summary>
internal readonly struct BitPattern
{
    private readonly ulong[] _mask;
    private readonly ulong[] _bits;

    /// <summary>The pattern that starts <paramref name="offset"/> bytes into the payload. Bits that are not given are zero.</summary>
    public BitPattern(ReadOnlySpan<byte> mask, ReadOnlySpan<byte> bits, int offset)
    {
        mask = mask.TrimEnd((byte)0);
        _mask = new ulong[mask.IsEmpty ? 0 : (offset + mask.Length + 7) / 8];
        _bits = new ulong[_mask.Length];
        if (!mask.IsEmpty)
        {
            mask.CopyTo(MemoryMarshal.AsBytes(_mask.AsSpan())[offset..]);
            bits[..Math.Min(bits.Length, mask.Length)].CopyTo(MemoryMarshal.AsBytes(_bits.AsSpan())[offset..]);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool IsIn(byte[] payload)
    {
        for (int index = 0; index < _mask.Length; index++)
        {
            if (((BitConverter.ToUInt64(payload, 8 * index) ^ _bits[index]) & _mask[index]) != 0)
            {
                return false;
            }
        }

        return true;
    }
}
