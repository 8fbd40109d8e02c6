using System.Runtime.CompilerServices;
using CanSpecGen.Cli.Output.Plans.Text;
using CanSpecGen.Cli.Output.Plans.Wire;
using CanSpecGen.Spec.Model;

namespace CanSpecGen.Cli.Output.Plans.Values;

/// <summary>A number of steps, with its scale and offset.</summary>
internal sealed class IntegerPlan(FieldWindow window, Measure measure, WireRange valid) : ValuePlan
{
    private readonly bool _isWhole = measure.IsWhole;
    private readonly bool _isNatural = measure.IsWhole && measure.IsUnscaled && !window.IsSigned;
    private readonly Scaling _scaling = new(measure);
    private readonly long _scale = measure.IsWhole ? (long)measure.Scale.Numerator : 0;
    private readonly long _offset = measure.IsWhole ? (long)measure.Offset.Numerator : 0;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override bool TryWrite(byte[] payload, JsonBuffer json)
    {
        ulong steps = window.Read(payload);
        if (_isNatural)
        {
            json.AppendNumber(steps);
        }
        else if (_isWhole)
        {
            json.AppendNumber(((long)steps * _scale) + _offset);
        }
        else
        {
            double value = _scaling.Apply(window.ToDouble(steps));
            json.AppendNumber(value);
            return double.IsFinite(value) && valid.Contains(steps);
        }

        return valid.Contains(steps);
    }
}
