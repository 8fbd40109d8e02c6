namespace CanSpecGen.Spec.Support;

/// <summary>Bytes as hex digits.</summary>
public static class HexText
{
    public static string Format(ReadOnlySpan<byte> bytes) => BitConverter.ToString(bytes.ToArray()).Replace("-", "");

    /// <summary>Reads pairs of digits. White space, dots, colons or dashes may stand between pairs.</summary>
    public static byte[]? Parse(string text)
    {
        string[] groups = text.Split([' ', '\t', '\r', '\n', '.', ':', '-'], StringSplitOptions.RemoveEmptyEntries);
        if (!groups.All(group => group.Length % 2 == 0 && group.All(Uri.IsHexDigit)))
        {
            return null;
        }

        string digits = string.Concat(groups);
        return [.. Enumerable.Range(0, digits.Length / 2).Select(index => Convert.ToByte(digits.Substring(index * 2, 2), 16))];
    }
}
