using System.Runtime.CompilerServices;
using CanSpecGen.Cli.Output.Plans.Text;
using CanSpecGen.Cli.Output.Plans.Wire;
using CanSpecGen.Spec.Model;

namespace CanSpecGen.Cli.Output.Plans.Values;

/// <summary>A floating-point number, with its scale and offset.</summary>
internal sealed class FloatPlan(Field field, FloatType type, int offset) : ValuePlan
{
    private readonly FieldWindow _window = new(field, offset);
    private readonly bool _isSingle = field.Width == 32;
    private readonly Measure? _scaling = type.Measure.IsUnscaled ? null : type.Measure;
    private readonly RealRange _valid = new(type.Measure.IsUnscaled ? type.Measure : type.Measure.OnWire(), isSingle: field.Width == 32);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override bool TryWrite(byte[] payload, JsonBuffer json)
    {
        ulong bits = _window.Read(payload);
        double wire = _isSingle ? BitConverter.UInt32BitsToSingle((uint)bits) : BitConverter.UInt64BitsToDouble(bits);
        double value = _scaling?.NearestValueOf(wire) ?? wire;
        if (_isSingle && _scaling is null)
        {
            json.AppendNumber((float)value);
        }
        else
        {
            json.AppendNumber(value);
        }

        return _valid.Contains(wire) && double.IsFinite(value);
    }
}
