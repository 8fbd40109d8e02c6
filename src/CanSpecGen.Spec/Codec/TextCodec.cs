using System.Text;
using CanSpecGen.Spec.Model;
using CanSpecGen.Spec.Support;

namespace CanSpecGen.Spec.Codec;

internal static class TextCodec
{
    private static readonly Encoding s_strictUtf8 = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false, throwOnInvalidBytes: true);

    public static (string Text, bool IsValid) Read(TextType type, ReadOnlySpan<byte> field)
    {
        byte[] bytes = type.Padding switch
        {
            TextPadding.Nul => [.. field.ToArray().TakeWhile(code => code != 0)],
            TextPadding.Space => [.. Enumerable.Reverse(field.ToArray()).SkipWhile(code => code == ' ').Reverse()],
            _ => field.ToArray(),
        };

        if (type.Coding == TextCoding.Utf8)
        {
            string text = Encoding.UTF8.GetString(bytes);
            return (text, Enumerable.SequenceEqual(Encoding.UTF8.GetBytes(text), bytes));
        }

        char highest = HighestOf(type.Coding);
        return (new string([.. bytes.Select(code => code <= highest ? (char)code : '\uFFFD')]), bytes.All(code => code <= highest));
    }

    public static void Write(TextType type, Span<byte> field, string text)
    {
        byte[] bytes =
            ToBytes(type.Coding, text) is { } coded && !(type.Padding == TextPadding.Nul && text.Contains('\0'))
                ? coded
                : throw new ValueException($"'{text}' has a character that this {type.CodingName} field cannot carry");
        if (bytes.Length > field.Length || (type.Padding == TextPadding.None && bytes.Length < field.Length))
        {
            string bound = type.Padding == TextPadding.None ? "exactly" : "at most";
            throw new ValueException($"'{text}' is {Wording.Count(bytes.Length, "byte")} long, but the field takes {bound} {field.Length}");
        }

        field.Fill(type.Padding == TextPadding.Space ? (byte)' ' : (byte)0);
        bytes.CopyTo(field);
    }

    private static char HighestOf(TextCoding coding) => coding == TextCoding.Ascii ? '\x7F' : '\xFF';

    private static byte[]? ToBytes(TextCoding coding, string text)
    {
        if (coding != TextCoding.Utf8)
        {
            return text.All(character => character <= HighestOf(coding)) ? [.. text.Select(character => (byte)character)] : null;
        }

        try
        {
            return s_strictUtf8.GetBytes(text);
        }
        catch (EncoderFallbackException)
        {
            return null;
        }
    }
}
