using System.Buffers.Binary;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace CanSpecGen.Cli.Output.Plans.Text;

/// <summary>UTF-8 text that grows at its end. Members and items each start with a comma, and closing turns the first into a bracket.</summary>
internal sealed class JsonBuffer
{
    private byte[] _bytes = new byte[1 << 17];

    /// <summary>Lowering it takes back what was written.</summary>
    public int Length { get; set; }

    public ReadOnlySpan<byte> Written => _bytes.AsSpan(0, Length);

    /// <summary>Room after the end. What is put there counts once <see cref="Length"/> is raised.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Span<byte> Reserve(int count)
    {
        if (_bytes.Length - Length < count)
        {
            Grow(count);
        }

        return _bytes.AsSpan(Length, count);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Append(char ascii)
    {
        Reserve(1)[0] = (byte)ascii;
        Length++;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Append(ReadOnlySpan<byte> text)
    {
        text.CopyTo(Reserve(text.Length));
        Length += text.Length;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Append(in Literal text)
    {
        byte[] blocks = text.Blocks;
        Span<byte> room = Reserve(blocks.Length);
        for (int start = 0; start < blocks.Length; start += Literal.BlockLength)
        {
            Vector256.Create(blocks, start).CopyTo(room[start..]);
        }

        Length += text.Length;
    }

    /// <summary>Appends the first few of eight characters, of which the first is in the lowest byte.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Append(ulong characters, int count)
    {
        BinaryPrimitives.WriteUInt64LittleEndian(Reserve(sizeof(ulong)), characters);
        Length += count;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void AppendHex(ReadOnlySpan<byte> bytes)
    {
        Convert.TryToHexString(bytes, Reserve(2 * bytes.Length), out int written);
        Length += written;
    }

    /// <summary>Puts brackets around the members or items that were written from <paramref name="start"/> on.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Close(int start, char opening, char closing)
    {
        if (Length == start)
        {
            Append(opening);
        }

        _bytes[start] = (byte)opening;
        Append(closing);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void Grow(int count) => Array.Resize(ref _bytes, 2 * (Length + count));
}
