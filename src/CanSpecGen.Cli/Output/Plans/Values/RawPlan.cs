using System.Runtime.CompilerServices;
using CanSpecGen.Cli.Output.Plans.Text;

namespace CanSpecGen.Cli.Output.Plans.Values;

/// <summary>A wire value. Its meaning is written first and taken back, since that is what finds its problems.</summary>
internal sealed class RawPlan(ValuePlan meaning, ValuePlan wireValue) : ValuePlan
{
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override bool TryWrite(byte[] payload, JsonBuffer json)
    {
        int start = json.Length;
        bool conforms = meaning.TryWrite(payload, json);
        json.Length = start;
        return conforms && wireValue.TryWrite(payload, json);
    }
}
