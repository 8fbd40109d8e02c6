using System.Runtime.CompilerServices;
using CanSpecGen.Cli.Output.Plans.Text;
using CanSpecGen.Spec.Model;

namespace CanSpecGen.Cli.Output.Plans.Values;

/// <summary>Bytes as hex.</summary>
internal sealed class BytesPlan(Field field, int offset) : ValuePlan
{
    private readonly int _start = offset + field.FirstByte;
    private readonly int _length = field.Width / 8;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override bool TryWrite(byte[] payload, JsonBuffer json)
    {
        json.Append('"');
        json.AppendHex(payload.AsSpan(_start, _length));
        json.Append('"');
        return true;
    }
}
