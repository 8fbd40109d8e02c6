using System.Buffers.Binary;
using System.Runtime.CompilerServices;

namespace CanSpecGen.Cli.Output.Plans.Wire;

/// <summary>Bits that a payload must have, compared eight bytes at a time.</summary>
internal readonly struct BitPattern
{
    // Most payloads end with the first word, which is therefore held here.
    private readonly Word _first;
    private readonly Word[]? _rest;

    /// <summary>The pattern that starts <paramref name="offset"/> bytes into the payload. Bits that are not given are zero.</summary>
    public BitPattern(ReadOnlySpan<byte> mask, ReadOnlySpan<byte> bits, int offset)
    {
        var words = new Word[Math.Max(1, (offset + mask.Length + 7) / 8)];
        for (int index = 0; index < mask.Length; index++)
        {
            ref Word word = ref words[(offset + index) / 8];
            int shift = 8 * ((offset + index) % 8);
            word = new Word(word.Mask | ((ulong)mask[index] << shift), word.Bits | (index < bits.Length ? (ulong)bits[index] << shift : 0));
        }

        (_first, _rest) = (words[0], words.Length > 1 ? words[1..] : null);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool IsIn(byte[] payload)
    {
        ulong wrong = _first.WrongBits(payload, 0);
        for (int index = 0; index < _rest?.Length; index++)
        {
            wrong |= _rest[index].WrongBits(payload, 8 * (index + 1));
        }

        return wrong == 0;
    }

    private readonly record struct Word(ulong Mask, ulong Bits)
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public ulong WrongBits(byte[] payload, int start) =>
            (BinaryPrimitives.ReadUInt64LittleEndian(payload.AsSpan(start, 8)) ^ Bits) & Mask;
    }
}
