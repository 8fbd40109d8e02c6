using CanSpecGen.Spec.Model;
using CanSpecGen.Spec.Support;

namespace CanSpecGen.Generator.Emitters.Fields;

/// <summary>Chooses the C# type of a number. It goes by what the bits can hold, so a value outside the range can still be read.</summary>
internal static class NumberTypes
{
    // Leaves room to subtract an offset and to double a remainder.
    private const long LargestScaledLong = long.MaxValue / 4;

    public static string Of(Field field)
    {
        if (field.Type is not IntegerType type)
        {
            return field.Width == 32 ? "float" : "double";
        }

        Measure measure = type.Measure;
        (decimal min, decimal max) = IntegerType.Capacity(type.IsSigned ? IntegerCoding.TwosComplement : IntegerCoding.Natural, field.Width);
        if (measure.IsUnscaled)
        {
            return max <= int.MaxValue ? "int"
                : type.Coding == IntegerCoding.Discrete ? field.Width == 32 ? "uint" : "ulong"
                : max <= long.MaxValue ? "long" : "ulong";
        }

        // A range may end up to two steps past what the bits hold.
        Rational largest = (Rational.OfWhole(Math.Max(-min, max) + 2) * measure.Scale.Abs()) + measure.Offset.Abs();
        return !measure.IsWhole || largest > LargestScaledLong ? "double" : largest <= int.MaxValue ? "int" : "long";
    }
}
