using System.Runtime.CompilerServices;
using CanSpecGen.Cli.Output.Plans.Text;

namespace CanSpecGen.Cli.Output.Plans.Values;

/// <summary>A fixed number of records, or the parts of a union case.</summary>
internal sealed class ListPlan(ValuePlan[] items) : ValuePlan
{
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override bool TryWrite(byte[] payload, JsonBuffer json)
    {
        int start = json.Length;
        foreach (ValuePlan item in items)
        {
            json.Append(',');
            if (!item.TryWrite(payload, json))
            {
                return false;
            }
        }

        json.Close(start, '[', ']');
        return true;
    }
}
