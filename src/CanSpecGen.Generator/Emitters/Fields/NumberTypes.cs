using CanSpecGen.Spec.Model;

namespace CanSpecGen.Generator.Emitters.Fields;

/// <summary>Chooses the C# type of a number. It goes by what the bits can hold, so a value outside the range can still be read.</summary>
internal static class NumberTypes
{
    public static string Of(Field field) =>
        field.Type switch
        {
            IntegerType { Measure.IsUnscaled: true } type => (field.Width - (type.IsSigned ? 1 : 0), type.Coding) switch
            {
                ( < 32, _) => "int",
                (32, IntegerCoding.Discrete) => "uint",
                ( < 64, not IntegerCoding.Discrete) => "long",
                _ => "ulong",
            },
            IntegerType { Measure.IsWhole: true } type => type.Measure.BoundFor(field.Width) <= int.MaxValue ? "int" : "long",
            FloatType when field.Width == 32 => "float",
            _ => "double",
        };
}
