using CanSpecGen.Cli.Output.Plans.Text;
using CanSpecGen.Cli.Output.Plans.Wire;
using CanSpecGen.Spec.Model;

namespace CanSpecGen.Cli.Output.Plans.Values;

/// <summary>Writes one JSON value straight from a payload.</summary>
internal abstract class ValuePlan
{
    /// <summary>The plan that leaves every frame to the codec.</summary>
    public static ValuePlan None { get; } = new Declining();

    /// <summary>The plan for a field of fixed size, in a layout that starts <paramref name="offset"/> bytes into the payload.</summary>
    public static ValuePlan For(Field field, int offset, bool isRaw)
    {
        ValuePlan meaning = field.Type switch
        {
            BytesType => new BytesPlan(field, offset),
            TextType type => new TextPlan(field, type, offset),
            _ => NamePlan.Around(ForUnnamed(field, offset), field, offset),
        };
        return isRaw ? new RawPlan(meaning, ForWireValue(field, offset)) : meaning;
    }

    /// <summary>Gives false if the value has a problem, or needs the codec for another reason. Part of it may have been written.</summary>
    public abstract bool TryWrite(byte[] payload, JsonBuffer json);

    private static ValuePlan ForUnnamed(Field field, int offset) =>
        field.Type switch
        {
            IntegerType { Coding: not IntegerCoding.Bcd } type when WireRange.Of(field, new(type.MinSteps, type.MaxSteps)) is { } valid =>
                new IntegerPlan(new FieldWindow(field, offset), type.Measure, valid),
            FloatType type => new FloatPlan(field, type, offset),
            EnumType { Enum: { IsOpen: true, IsAscii: false } } => ForWireValue(field, offset),
            FlagsType type => new FlagsPlan(new FieldWindow(field, offset), type.Flags),
            _ => None,
        };

    private static ValuePlan ForWireValue(Field field, int offset) =>
        field.Type switch
        {
            BytesType or TextType => new BytesPlan(field, offset),
            FloatType => new FloatPlan(field, new FloatType(Measure.Plain), offset),
            _ => new IntegerPlan(new FieldWindow(field, offset), Measure.Plain, new WireRange(0, ulong.MaxValue)),
        };

    private sealed class Declining : ValuePlan
    {
        public override bool TryWrite(byte[] payload, JsonBuffer json) => false;
    }
}
