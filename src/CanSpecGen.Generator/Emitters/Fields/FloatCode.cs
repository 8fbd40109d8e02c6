using CanSpecGen.Generator.Writing;
using CanSpecGen.Spec.Model;
using CanSpecGen.Spec.Support;

namespace CanSpecGen.Generator.Emitters.Fields;

internal sealed class FloatCode(Field field, FieldSite site, string name, FloatType type) : NumberCode(field, site, name)
{
    protected override string Number =>
        IsSingle
            ? $"Sys::BitConverter.UInt32BitsToSingle((uint){Expression.Group(Bits)})"
            : $"Sys::BitConverter.UInt64BitsToDouble({Bits})";

    protected override IEnumerable<Rule> NumberRules => [new Rule($"{Number} is not (>= {Min} and <= {Max})", OutOfRange)];

    protected override bool CanHitSpecial => true;

    private bool IsSingle => Field.Width == 32;

    private string Min => End(type.Measure.Min) ?? $"{NumberType}.MinValue";

    private string Max => End(type.Measure.Max) ?? $"{NumberType}.MaxValue";

    protected override (string[] Before, string Bits) NumberToBits(string number) =>
        (
            [],
            $"Sys::BitConverter.{(IsSingle ? "SingleToUInt32Bits" : "DoubleToUInt64Bits")}(Gen::Require.InRange({number}, {Min}, {Max}, {Label}))"
        );

    private string? End(Rational? end) =>
        end?.ToDouble() is { } value
            ? IsSingle
                ? Literal.Of((float)value)
                : Literal.Of(value)
            : null;
}
