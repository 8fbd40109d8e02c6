namespace CanSpecGen.Runtime.CompilerServices;

/// <summary>Binary-coded decimal: one digit in each four bits.</summary>
public static class Bcd
{
    /// <summary>The number. A digit above 9 counts at its face value.</summary>
    public static ulong Decode(ulong bits)
    {
        ulong number = 0;
        for (ulong weight = 1; bits != 0; bits >>= 4, weight *= 10)
        {
            number += (bits & 0xF) * weight;
        }

        return number;
    }

    /// <summary>The digits of a number.</summary>
    public static ulong Encode(ulong number)
    {
        ulong bits = 0;
        for (int shift = 0; number != 0; number /= 10, shift += 4)
        {
            bits |= (number % 10) << shift;
        }

        return bits;
    }

    /// <summary>Whether every digit is 0 to 9.</summary>
    public static bool IsValid(ulong bits) => (bits & ((bits << 1) | (bits << 2)) & 0x8888_8888_8888_8888) == 0;
}
