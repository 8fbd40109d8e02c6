using System.Globalization;
using System.Text;

namespace CanSpecGen.Spec.Support;

/// <summary>Pieces of the sentences in diagnostics and documentation.</summary>
public static class Wording
{
    public static string Count(long count, string noun) => count == 1 ? $"1 {noun}" : $"{count} {noun}s";

    public static string Span(long first, long last) => first == last ? $"{first}" : $"{first} to {last}";

    public static string BitSpan(int first, int last) => first == last ? $"bit {first}" : $"bits {first} to {last}";

    public static string ByteSpan(int least, int most) => least == most ? Count(most, "byte") : $"{least} to {most} bytes";

    /// <summary>"a", "a or b", "a, b or c".</summary>
    public static string Alternatives(IEnumerable<string> items)
    {
        string[] all = [.. items];
        return all.Length < 2 ? string.Concat(all) : $"{string.Join(", ", all.Take(all.Length - 1))} or {all[all.Length - 1]}";
    }

    /// <summary>Writes out the characters that would steer a terminal, break a line or reorder text.</summary>
    public static string Printable(string text)
    {
        if (!text.Any(IsUnprintable))
        {
            return text;
        }

        var printable = new StringBuilder();
        foreach (char character in text)
        {
            printable.Append(IsUnprintable(character) ? $"\\u{(int)character:X4}" : character.ToString());
        }

        return printable.ToString();
    }

    private static bool IsUnprintable(char character) =>
        char.GetUnicodeCategory(character)
            is UnicodeCategory.Control
                or UnicodeCategory.Format
                or UnicodeCategory.LineSeparator
                or UnicodeCategory.ParagraphSeparator;

    /// <summary>The text, with its middle left out if it is longer than that.</summary>
    public static string Shorten(string text, int longest) =>
        text.Length <= longest ? text : $"{text.Substring(0, longest / 2)}...{text.Substring(text.Length - (longest / 2) + 3)}";
}
