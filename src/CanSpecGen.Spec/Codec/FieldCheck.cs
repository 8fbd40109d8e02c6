using CanSpecGen.Spec.Diagnostics;
using CanSpecGen.Spec.Model;
using CanSpecGen.Spec.Syntax;

namespace CanSpecGen.Spec.Codec;

/// <summary>Tries one value in one field of fixed size.</summary>
public static class FieldCheck
{
    /// <summary>The field's bytes with the value in them, from its first bit on. Null, with the reason, if it cannot take the value.</summary>
    public static byte[]? TryEncode(Field field, string value, out string refusal)
    {
        byte[] bytes = new byte[(field.Width + 7) / 8];
        try
        {
            FieldEncoder.Write(
                field with
                {
                    Runs = [new BitRun(0, field.Width, ByteOrder.Big)],
                },
                new YamlScalar(SourceSpan.StartOf(""), value),
                bytes
            );
            refusal = "";
            return bytes;
        }
        catch (ValueException fault)
        {
            refusal = fault.Sentence;
            return null;
        }
    }
}
