using System.Runtime.CompilerServices;
using CanSpecGen.Cli.Output.Plans.Text;
using CanSpecGen.Spec.Model;

namespace CanSpecGen.Cli.Output.Plans.Values;

/// <summary>Text that is the same in every coding and needs no escapes.</summary>
internal sealed class TextPlan(Field field, TextType type, int offset) : ValuePlan
{
    private readonly int _start = offset + field.FirstByte;
    private readonly int _length = field.Width / 8;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override bool TryWrite(byte[] payload, JsonBuffer json)
    {
        ReadOnlySpan<byte> text = payload.AsSpan(_start, _length);
        text = type.Padding switch
        {
            TextPadding.Nul when text.IndexOf((byte)0) is >= 0 and int end => text[..end],
            TextPadding.Space => text.TrimEnd((byte)' '),
            _ => text,
        };
        json.Append('"');
        json.Append(text);
        json.Append('"');
        return !text.ContainsAnyExceptInRange((byte)' ', (byte)'~') && !text.ContainsAny((byte)'"', (byte)'\\');
    }
}
