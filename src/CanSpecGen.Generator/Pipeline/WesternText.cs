using System.Text;

namespace CanSpecGen.Generator.Pipeline;

/// <summary>Outside Windows, the compiler reads a Windows-1252 file as UTF-8, which turns each accent and degree sign into U+FFFD.</summary>
internal static class WesternText
{
    private const int CodePage = 1252;

    public static string Restore(string path, string text)
    {
        if (text.IndexOf('\uFFFD') < 0)
        {
            return text;
        }

        try
        {
#pragma warning disable RS1035 // The compiler offers no way to the bytes. They are used only if they are what it read.
            byte[] bytes = File.ReadAllBytes(path);
#pragma warning restore RS1035
            bool isMisread = Encoding.UTF8.GetString(bytes) == text && !Encoding.UTF8.GetBytes(text).SequenceEqual(bytes);
            return isMisread ? CodePagesEncodingProvider.Instance.GetEncoding(CodePage).GetString(bytes) : text;
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            return text;
        }
    }
}
