using System.Buffers.Binary;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using CanSpecGen.Runtime;
using Nsd350;

namespace CanSpecGen.Benchmarks.Codec;

/// <summary>The baseline for STA_GAIN: shifts and masks, with the checks and the results of the generated code.</summary>
internal struct PlainStaGain
{
    /// <summary>Stands for a field's special value.</summary>
    public const int None = -1;

    public int Device;
    public GainMode Mode;
    public GainState State;
    public int UsedPower;
    public int FallbackPower;
    public int RemainingTime;
    public GainFunctions Functions;
    public int Feeder;
    public bool Primary;
    public bool MgcuPresent;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool TryDecode(in CanFrame frame, out PlainStaGain status)
    {
        CanId id = frame.Id;
        if (frame.Kind != CanFrameKind.Data || !id.IsExtended || (id.Value & 0x1FFBFE03) != 0x0BDA0800 || frame.Length != 8)
        {
            status = default;
            return false;
        }

        ulong word = BinaryPrimitives.ReadUInt64BigEndian(frame.Data);
        (int used, int fallback, int time) = ((byte)(word >> 48), (byte)(word >> 40), (ushort)(word >> 24));
        status.Device = (int)(id.Value >> 2) & 0x7F;
        status.Mode = (GainMode)(word >> 60);
        status.State = (GainState)((word >> 56) & 0xF);
        status.UsedPower = used == 0 ? None : used * 50;
        status.FallbackPower = fallback == 0 ? None : fallback * 50;
        status.RemainingTime = time == 0xFFFF ? None : time;
        status.Functions = (GainFunctions)((word >> 16) & 0xFE);
        status.Primary = (word & (1 << 13)) != 0;
        status.Feeder = (int)(word >> 8) & 0x1F;
        status.MgcuPresent = (word & (1 << 7)) != 0;
        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static CanFrame Encode(in PlainStaGain status)
    {
        if (
            (uint)status.Device > 127
            || (int)status.Mode is < 1 or > 4
            || (int)status.State is < 1 or > 10
            || status.UsedPower is not (None or (>= 1 and <= 12750))
            || status.FallbackPower is not (None or (>= 1 and <= 12750))
            || status.RemainingTime is < None or > 65534
            || ((int)status.Functions & ~0xFE) != 0
            || (uint)status.Feeder > 31
        )
        {
            throw new ArgumentOutOfRangeException(nameof(status));
        }

        ulong word =
            ((ulong)(uint)status.Mode << 60)
            | ((ulong)(uint)status.State << 56)
            | (PowerSteps(status.UsedPower) << 48)
            | (PowerSteps(status.FallbackPower) << 40)
            | ((ulong)(ushort)status.RemainingTime << 24)
            | ((ulong)(uint)status.Functions << 16)
            | ((status.Primary ? 1UL : 0UL) << 13)
            | ((ulong)(uint)status.Feeder << 8)
            | ((status.MgcuPresent ? 1UL : 0UL) << 7);
        ulong buffer = 0;
        Span<byte> data = MemoryMarshal.AsBytes(new Span<ulong>(ref buffer));
        BinaryPrimitives.WriteUInt64BigEndian(data, word);
        return new CanFrame(CanId.Extended(0x0BDA0800 | ((uint)status.Device << 2)), data);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong PowerSteps(int power) => power == None ? 0 : ((uint)power + 49) / 50;
}
