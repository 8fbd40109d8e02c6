using System.Text;
using CanSpecGen.Spec;
using CanSpecGen.Spec.Sources;
using Microsoft.CodeAnalysis.Text;

namespace CanSpecGen.Generator.Pipeline;

/// <summary>
/// Makes the build read a file as the tool does. Outside Windows, the compiler reads a file without a byte-order mark as
/// UTF-8, which turns each accent of Windows-1252 into U+FFFD. On Windows, one such byte makes it read all as Windows-1252.
/// </summary>
internal static class MisreadText
{
    private const int WesternCodePage = 1252;

    public static string Restore(string path, SourceText source)
    {
        string text = source.ToString();
        bool isWestern = source.Encoding?.CodePage == WesternCodePage;
        if (text.Length > Limits.FileLength || (!isWestern && text.IndexOfAny(['\uFFFD', '\0']) < 0))
        {
            return text;
        }

        try
        {
#pragma warning disable RS1035 // The compiler offers no way to the bytes. They are used only if they are what it read.
            byte[] bytes = File.ReadAllBytes(path);
#pragma warning restore RS1035
            Encoding western = CodePagesEncodingProvider.Instance.GetEncoding(WesternCodePage);
            bool isSameFile = (isWestern ? western : Encoding.UTF8).GetString(bytes).TrimStart('\uFEFF') == text;
            return isSameFile ? TextDecoder.Decode(path, bytes, western) : text;
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            return text;
        }
    }
}
