using System.Diagnostics.CodeAnalysis;
using System.Runtime.InteropServices;

namespace CanSpecGen.Runtime.CompilerServices;

/// <summary>A payload held inside its struct. Until it is first written, it reads as the layout's blank bytes.</summary>
/// <typeparam name="TBuffer">An inline array of as many bytes as the payload can have.</typeparam>
public struct InlineBytes<TBuffer>
    where TBuffer : unmanaged
{
    private TBuffer _buffer;
    private ushort _length;
    private bool _isWritten;

    /// <summary>Copies received bytes.</summary>
    public InlineBytes(scoped ReadOnlySpan<byte> bytes) => bytes.CopyTo(Resize(default, bytes.Length));

    /// <summary>The bytes.</summary>
    [UnscopedRef]
    public readonly ReadOnlySpan<byte> View(ReadOnlySpan<byte> blank) =>
        _isWritten ? MemoryMarshal.AsBytes(new ReadOnlySpan<TBuffer>(in _buffer))[.._length] : blank;

    /// <summary>The bytes, for writing.</summary>
    [UnscopedRef]
    public Span<byte> Edit(scoped ReadOnlySpan<byte> blank) => Resize(blank, _isWritten ? _length : blank.Length);

    /// <summary>The bytes at a new length, for writing. The caller fills those that are added.</summary>
    [UnscopedRef]
    public Span<byte> Resize(scoped ReadOnlySpan<byte> blank, int length)
    {
        Span<byte> bytes = MemoryMarshal.AsBytes(new Span<TBuffer>(ref _buffer));
        if (!_isWritten)
        {
            blank.CopyTo(bytes);
            _isWritten = true;
        }

        _length = (ushort)length;
        return bytes[..length];
    }
}
