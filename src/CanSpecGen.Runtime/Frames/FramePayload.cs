using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace CanSpecGen.Runtime;

/// <summary>A frame's 64 bytes. The JIT can build separate fields in registers, where it builds an inline array on the stack and copies it.</summary>
[StructLayout(LayoutKind.Sequential)]
internal struct FramePayload
{
    public ulong Word0;
    public ulong Word1;
    public ulong Word2;
    public ulong Word3;
    public ulong Word4;
    public ulong Word5;
    public ulong Word6;
    public ulong Word7;

    [UnscopedRef]
    public Span<byte> Bytes => MemoryMarshal.CreateSpan(ref Unsafe.As<ulong, byte>(ref Word0), CanFrame.MaxFdLength);

    /// <summary>The caller keeps the length within 64.</summary>
    [UnscopedRef]
    public readonly ReadOnlySpan<byte> First(int length) =>
        MemoryMarshal.CreateReadOnlySpan(ref Unsafe.As<ulong, byte>(ref Unsafe.AsRef(in Word0)), length);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly ulong WordAt(int index) => Unsafe.Add(ref Unsafe.AsRef(in Word0), index & 7);
}
