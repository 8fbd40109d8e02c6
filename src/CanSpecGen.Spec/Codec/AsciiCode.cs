namespace CanSpecGen.Spec.Codec;

/// <summary>Enum values that are a few printable characters, the first in the top byte.</summary>
public static class AsciiCode
{
    public static ulong? FromText(string text) =>
        text.Length is > 0 and <= 8 && text.All(IsPrintable) ? text.Aggregate(0UL, (code, character) => (code << 8) | character) : null;

    public static string? ToText(decimal code, int width)
    {
        char[] characters = [.. Enumerable.Range(1, width / 8).Select(place => (char)(byte)((ulong)code >> (width - (8 * place))))];
        return characters.All(IsPrintable) ? new string(characters) : null;
    }

    private static bool IsPrintable(char character) => character is >= ' ' and <= '~';
}
