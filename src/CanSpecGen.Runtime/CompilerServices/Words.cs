using System.Buffers.Binary;
using System.Runtime.CompilerServices;

namespace CanSpecGen.Runtime.CompilerServices;

/// <summary>
/// Payloads of up to eight bytes, held in one integer. Byte 0 is the top byte of a big-endian word and the
/// bottom byte of a little-endian one.
/// </summary>
public static class Words
{
    /// <summary>Loads up to eight bytes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong LoadBig(ReadOnlySpan<byte> bytes) => Swap(LoadLittle(bytes));

    /// <inheritdoc cref="LoadBig(ReadOnlySpan{byte})"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong LoadLittle(ReadOnlySpan<byte> bytes)
    {
        if (bytes.Length >= sizeof(ulong))
        {
            return BinaryPrimitives.ReadUInt64LittleEndian(bytes);
        }

        ulong word = 0;
        for (int index = 0; index < bytes.Length; index++)
        {
            word |= (ulong)bytes[index] << (8 * index);
        }

        return word;
    }

    /// <summary>Loads the first eight bytes of a frame.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong LoadBig(in CanFrame frame) => Swap(LoadLittle(frame));

    /// <inheritdoc cref="LoadBig(in CanFrame)"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong LoadLittle(in CanFrame frame) => Native(frame.FirstEightBytes);

    /// <summary>Stores as many bytes as the destination has.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void StoreBig(Span<byte> destination, ulong word) => StoreLittle(destination, Swap(word));

    /// <inheritdoc cref="StoreBig"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void StoreLittle(Span<byte> destination, ulong word)
    {
        if (destination.Length >= sizeof(ulong))
        {
            BinaryPrimitives.WriteUInt64LittleEndian(destination, word);
            return;
        }

        for (int index = 0; index < destination.Length; index++)
        {
            destination[index] = (byte)(word >> (8 * index));
        }
    }

    /// <summary>Makes a classic frame from a word whose bytes past <paramref name="length"/> are zero.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static CanFrame ToFrameBig(CanId id, ulong word, int length) => ToFrameLittle(id, Swap(word), length);

    /// <inheritdoc cref="ToFrameBig"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static CanFrame ToFrameLittle(CanId id, ulong word, int length) => new(id, Native(word), length);

    /// <summary>The same bytes as a word of the other byte order.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong Swap(ulong word) => BinaryPrimitives.ReverseEndianness(word);

    /// <summary>Replaces <paramref name="width"/> bits that start <paramref name="shift"/> bits up.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong Put(ulong word, int shift, int width, ulong value)
    {
        ulong mask = ulong.MaxValue >> (64 - width);
        return (word & ~(mask << shift)) | ((value & mask) << shift);
    }

    /// <summary>Reads the low <paramref name="width"/> bits as two's complement.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static long SignExtend(ulong bits, int width) => (long)(bits << (64 - width)) >> (64 - width);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong Native(ulong word) => BitConverter.IsLittleEndian ? word : Swap(word);
}
