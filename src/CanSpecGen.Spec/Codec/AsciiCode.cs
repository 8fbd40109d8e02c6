namespace CanSpecGen.Spec.Codec;

/// <summary>Enum values that are a few printable characters, the first in the top byte.</summary>
public static class AsciiCode
{
    public static ulong? FromText(string text) =>
        text.Length is > 0 and <= 8 && text.All(IsPrintable) ? text.Aggregate(0UL, (code, character) => (code << 8) | character) : null;

    /// <summary>The characters or, if one is not printable, the code in hex. That is longer, so it cannot be taken for characters.</summary>
    public static string ToText(decimal code, int width)
    {
        char[] characters = [.. Enumerable.Range(1, width / 8).Select(place => (char)(byte)((ulong)code >> (width - (8 * place))))];
        return characters.All(IsPrintable)
            ? new string(characters)
            : "0x" + string.Concat(characters.Select(character => $"{(int)character:X2}"));
    }

    private static bool IsPrintable(char character) => character is >= ' ' and <= '~';
}
