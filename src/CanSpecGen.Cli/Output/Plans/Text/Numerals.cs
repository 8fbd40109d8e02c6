using System.Globalization;
using System.Numerics;
using System.Runtime.CompilerServices;

namespace CanSpecGen.Cli.Output.Plans.Text;

/// <summary>Writes numbers as the runtime does, but several times as fast. Unusual ones are left to the runtime.</summary>
internal static class Numerals
{
    private const uint TenToTheEighth = 100_000_000;
    private const ulong EightZeros = 0x3030_3030_3030_3030;
    private const int LongestNumber = 40;

    private static ReadOnlySpan<ulong> PowersOfTen =>
        [
            1,
            10,
            100,
            1_000,
            10_000,
            100_000,
            1_000_000,
            10_000_000,
            100_000_000,
            1_000_000_000,
            10_000_000_000,
            100_000_000_000,
            1_000_000_000_000,
            10_000_000_000_000,
            100_000_000_000_000,
            1_000_000_000_000_000,
            10_000_000_000_000_000,
            100_000_000_000_000_000,
            1_000_000_000_000_000_000,
            10_000_000_000_000_000_000,
        ];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void AppendNumber(this JsonBuffer json, ulong number)
    {
        if (number < TenToTheEighth)
        {
            json.AppendShort((uint)number);
        }
        else
        {
            json.AppendLong(number);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void AppendNumber(this JsonBuffer json, long number)
    {
        json.Append('-', count: number < 0 ? 1 : 0);
        json.AppendNumber((ulong)((number ^ (number >> 63)) - (number >> 63)));
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void AppendNumber(this JsonBuffer json, decimal number)
    {
        var bits = default(DecimalBits);
        decimal.GetBits(number, bits);
        if (bits[2] == 0 && !decimal.IsNegative(number) && number.Scale < PowersOfTen.Length)
        {
            json.AppendFixed(((ulong)(uint)bits[1] << 32) | (uint)bits[0], number.Scale);
        }
        else
        {
            json.AppendUnusual(number);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void AppendNumber(this JsonBuffer json, double number)
    {
        if (!json.TryAppend(ShortestDecimal.Of(number), double.IsNegative(number)))
        {
            json.AppendUnusual(number);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void AppendNumber(this JsonBuffer json, float number)
    {
        if (!json.TryAppend(ShortestDecimal.Of(number), float.IsNegative(number)))
        {
            json.AppendUnusual(number);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool TryAppend(this JsonBuffer json, (ulong Digits, int Places) number, bool isNegative)
    {
        if ((uint)number.Places >= PowersOfTen.Length)
        {
            return false;
        }

        json.Append('-', count: isNegative ? 1 : 0);
        json.AppendFixed(number.Digits, number.Places);
        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void AppendFixed(this JsonBuffer json, ulong digits, int places)
    {
        (ulong whole, ulong fraction) = Math.DivRem(digits, PowersOfTen[places]);
        json.AppendNumber(whole);
        if (places > 0)
        {
            json.Append('.');
            json.AppendPadded(fraction, places);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void AppendShort(this JsonBuffer json, uint number)
    {
        ulong digits = EightDigits(number);
        int zeros = BitOperations.TrailingZeroCount(digits | (1UL << 56)) >> 3;
        json.Append((digits | EightZeros) >> (8 * zeros), 8 - zeros);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void AppendLong(this JsonBuffer json, ulong number)
    {
        json.AppendNumber(number / TenToTheEighth);
        json.Append(EightDigits((uint)(number % TenToTheEighth)) | EightZeros, 8);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void AppendPadded(this JsonBuffer json, ulong number, int count)
    {
        if (count > 8)
        {
            json.AppendPadded(number / TenToTheEighth, count - 8);
            (number, count) = (number % TenToTheEighth, 8);
        }

        json.Append((EightDigits((uint)number) | EightZeros) >> (8 * (8 - count)), count);
    }

    // One digit a byte, the first in the lowest. All parts are halved at once: 10486 / 2^20 divides by 100, and 103 / 2^10 by 10.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong EightDigits(uint number)
    {
        ulong fours = (number / 10_000) | ((ulong)(number % 10_000) << 32);
        ulong hundreds = ((fours * 10486) >> 20) & 0x0000_007F_0000_007F;
        ulong twos = hundreds | ((fours - (hundreds * 100)) << 16);
        ulong tens = ((twos * 103) >> 10) & 0x000F_000F_000F_000F;
        return tens | ((twos - (tens * 10)) << 8);
    }

    private static void AppendUnusual<T>(this JsonBuffer json, T number)
        where T : IUtf8SpanFormattable
    {
        number.TryFormat(json.Reserve(LongestNumber), out int written, default, CultureInfo.InvariantCulture);
        json.Length += written;
    }

    [InlineArray(4)]
    private struct DecimalBits
    {
        private int _first;
    }
}
