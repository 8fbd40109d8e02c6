using System.Buffers.Binary;
using System.Runtime.CompilerServices;
using Battery;
using CanSpecGen.Runtime;

namespace CanSpecGen.Benchmarks.Codec;

/// <summary>The baseline for PACK_STATUS: shifts and masks, with the checks and the results of the generated code.</summary>
internal struct PlainPackStatus
{
    public int Counter;
    public PackMode Mode;
    public bool ContactorClosed;
    public bool Balancing;
    public double Current;
    public double Voltage;
    public double Charge;
    public double Cell1;
    public double Cell2;
    public double Cell3;
    public double Cell4;
    public double Cell5;
    public double Cell6;
    public double Cell7;
    public double Cell8;
    public double Cell9;
    public double Cell10;
    public double Cell11;
    public double Cell12;
    public int Temperature1;
    public int Temperature2;
    public int Temperature3;
    public int Temperature4;
    public int Temperature5;
    public int Temperature6;
    public long EnergyIn;
    public long EnergyOut;
    public long Uptime;
    public int BalancedCells;
    public int Checksum;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool TryDecode(in CanFrame frame, out PlainPackStatus status)
    {
        if (frame.Kind != CanFrameKind.Data || frame.Id != CanId.Standard(0x321) || frame.Length != 64)
        {
            status = default;
            return false;
        }

        // Dividing gives the double nearest to the decimal value, which multiplying by 0.1 does not.
        ReadOnlySpan<byte> data = frame.Data[..64];
        status.Counter = (int)(Load(data, 0) & 0xFF);
        status.Mode = (PackMode)(Load(data, 1) & 0xF);
        status.ContactorClosed = ((Load(data, 1) >> 4) & 0x1) != 0;
        status.Balancing = ((Load(data, 1) >> 5) & 0x1) != 0;
        status.Current = (short)Load(data, 2) / 10.0;
        status.Voltage = (int)(Load(data, 4) & 0xFFFFF) / 1000.0;
        status.Charge = (int)((Load(data, 6) >> 4) & 0x3FF) / 10.0;
        status.Cell1 = (int)((Load(data, 7) >> 6) & 0x3FFFF) / 10000.0;
        status.Cell2 = (int)(Load(data, 10) & 0x3FFFF) / 10000.0;
        status.Cell3 = (int)((Load(data, 12) >> 2) & 0x3FFFF) / 10000.0;
        status.Cell4 = (int)((Load(data, 14) >> 4) & 0x3FFFF) / 10000.0;
        status.Cell5 = (int)((Load(data, 16) >> 6) & 0x3FFFF) / 10000.0;
        status.Cell6 = (int)(Load(data, 19) & 0x3FFFF) / 10000.0;
        status.Cell7 = (int)((Load(data, 21) >> 2) & 0x3FFFF) / 10000.0;
        status.Cell8 = (int)((Load(data, 23) >> 4) & 0x3FFFF) / 10000.0;
        status.Cell9 = (int)((Load(data, 25) >> 6) & 0x3FFFF) / 10000.0;
        status.Cell10 = (int)(Load(data, 28) & 0x3FFFF) / 10000.0;
        status.Cell11 = (int)((Load(data, 30) >> 2) & 0x3FFFF) / 10000.0;
        status.Cell12 = (int)((Load(data, 32) >> 4) & 0x3FFFF) / 10000.0;
        status.Temperature1 = (int)(Load(data, 35) & 0xFFF) - 40;
        status.Temperature2 = (int)((Load(data, 36) >> 4) & 0xFFF) - 40;
        status.Temperature3 = (int)(Load(data, 38) & 0xFFF) - 40;
        status.Temperature4 = (int)((Load(data, 39) >> 4) & 0xFFF) - 40;
        status.Temperature5 = (int)(Load(data, 41) & 0xFFF) - 40;
        status.Temperature6 = (int)((Load(data, 42) >> 4) & 0xFFF) - 40;
        status.EnergyIn = (long)(Load(data, 44) & 0xFFFFFFFFFF);
        status.EnergyOut = (long)(Load(data, 49) & 0xFFFFFFFFFF);
        status.Uptime = (long)(Load(data, 54) & 0xFFFFFFFF);
        status.BalancedCells = (int)((Load(data, 56) >> 16) & 0xFFF);
        status.Checksum = (int)((Load(data, 56) >> 56) & 0xFF);
        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static CanFrame Encode(in PlainPackStatus status)
    {
        if (
            !(
                status.Counter is >= 0 and <= 255
                && (int)status.Mode is >= 1 and <= 4
                && status.Current is >= -3000 and <= 3000
                && status.Voltage is >= 0 and <= 1000
                && status.Charge is >= 0 and <= 100
                && status.Cell1 is >= 0 and <= 5
                && status.Cell2 is >= 0 and <= 5
                && status.Cell3 is >= 0 and <= 5
                && status.Cell4 is >= 0 and <= 5
                && status.Cell5 is >= 0 and <= 5
                && status.Cell6 is >= 0 and <= 5
                && status.Cell7 is >= 0 and <= 5
                && status.Cell8 is >= 0 and <= 5
                && status.Cell9 is >= 0 and <= 5
                && status.Cell10 is >= 0 and <= 5
                && status.Cell11 is >= 0 and <= 5
                && status.Cell12 is >= 0 and <= 5
                && status.Temperature1 is >= -40 and <= 600
                && status.Temperature2 is >= -40 and <= 600
                && status.Temperature3 is >= -40 and <= 600
                && status.Temperature4 is >= -40 and <= 600
                && status.Temperature5 is >= -40 and <= 600
                && status.Temperature6 is >= -40 and <= 600
                && status.EnergyIn is >= 0 and <= 1099511627775
                && status.EnergyOut is >= 0 and <= 1099511627775
                && status.Uptime is >= 0 and <= 4294967295
                && status.BalancedCells is >= 0 and <= 4095
                && status.Checksum is >= 0 and <= 255
            )
        )
        {
            throw new ArgumentOutOfRangeException(nameof(status));
        }

        ulong cell1 = Round(status.Cell1 * 10000);
        ulong cell4 = Round(status.Cell4 * 10000);
        ulong cell8 = Round(status.Cell8 * 10000);
        ulong cell11 = Round(status.Cell11 * 10000);
        ulong temperature4 = (ulong)(uint)(status.Temperature4 + 40);
        ulong energyIn = (ulong)status.EnergyIn;
        ulong uptime = (ulong)status.Uptime;
        Buffer buffer = default;
        Span<byte> data = buffer;
        Store(
            data,
            0,
            (ulong)(uint)status.Counter
                | ((ulong)(uint)status.Mode << 8)
                | ((status.ContactorClosed ? 1UL : 0UL) << 12)
                | ((status.Balancing ? 1UL : 0UL) << 13)
                | ((ulong)(ushort)RoundSigned(status.Current * 10) << 16)
                | (Round(status.Voltage * 1000) << 32)
                | (Round(status.Charge * 10) << 52)
                | (cell1 << 62)
        );
        Store(data, 8, (cell1 >> 2) | (Round(status.Cell2 * 10000) << 16) | (Round(status.Cell3 * 10000) << 34) | (cell4 << 52));
        Store(
            data,
            16,
            (cell4 >> 12)
                | (Round(status.Cell5 * 10000) << 6)
                | (Round(status.Cell6 * 10000) << 24)
                | (Round(status.Cell7 * 10000) << 42)
                | (cell8 << 60)
        );
        Store(data, 24, (cell8 >> 4) | (Round(status.Cell9 * 10000) << 14) | (Round(status.Cell10 * 10000) << 32) | (cell11 << 50));
        Store(
            data,
            32,
            (cell11 >> 14)
                | (Round(status.Cell12 * 10000) << 4)
                | ((ulong)(uint)(status.Temperature1 + 40) << 24)
                | ((ulong)(uint)(status.Temperature2 + 40) << 36)
                | ((ulong)(uint)(status.Temperature3 + 40) << 48)
                | (temperature4 << 60)
        );
        Store(
            data,
            40,
            (temperature4 >> 4)
                | ((ulong)(uint)(status.Temperature5 + 40) << 8)
                | ((ulong)(uint)(status.Temperature6 + 40) << 20)
                | (energyIn << 32)
        );
        Store(data, 48, (energyIn >> 32) | ((ulong)status.EnergyOut << 8) | (uptime << 48));
        Store(data, 56, (uptime >> 16) | ((ulong)(uint)status.BalancedCells << 16) | ((ulong)(uint)status.Checksum << 56));
        return CanFrame.Fd(CanId.Standard(0x321), data);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong Load(ReadOnlySpan<byte> data, int start) => BinaryPrimitives.ReadUInt64LittleEndian(data.Slice(start, 8));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Store(Span<byte> data, int start, ulong word) =>
        BinaryPrimitives.WriteUInt64LittleEndian(data.Slice(start, 8), word);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong Round(double steps) => (ulong)double.ConvertToIntegerNative<long>(steps + 0.5);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static long RoundSigned(double steps) => double.ConvertToIntegerNative<long>(steps + Math.CopySign(0.5, steps));

    [InlineArray(64)]
    private struct Buffer
    {
        private byte _first;
    }
}
