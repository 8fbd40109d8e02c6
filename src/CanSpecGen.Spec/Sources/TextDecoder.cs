using System.Text;
using System.Text.RegularExpressions;
using CanSpecGen.Spec.Dbc;

namespace CanSpecGen.Spec.Sources;

/// <summary>Turns a file's bytes into text, in the same way for the tool and the build.</summary>
public static class TextDecoder
{
    /// <summary>Stands for text in an unknown code page, which the YAML reader refuses. Unicode sets this code aside for such uses.</summary>
    internal const char Foreign = '\uFDD0';

    // These two match bytes, each held as the character with its number.
    private static readonly Regex s_sequenceOrByte = new(
        @"[\xC2-\xDF][\x80-\xBF]|(?!\xE0[\x80-\x9F]|\xED[\xA0-\xBF])[\xE0-\xEF][\x80-\xBF]{2}|\xF0[\x90-\xBF][\x80-\xBF]{2}|[\x80-\xFF]"
    );

    // Windows-1252 lacks the first five, and no Western word has four such letters in a row.
    private static readonly Regex s_foreign = new(@"\G(?:[\x81\x8D\x8F\x90\x9D]|([\x80-\x9F\xA1-\xFF])(?!\1)[\x80-\x9F\xA1-\xFF]{3})");

    /// <summary>Reads UTF-16 or UTF-32 if the first bytes say so. Otherwise it is UTF-8 and, where it cannot be that, Windows-1252.</summary>
    /// <param name="path">The file's name.</param>
    /// <param name="bytes">Its content.</param>
    /// <param name="western">Windows-1252, which the host must supply.</param>
    public static string Decode(string path, byte[] bytes, Encoding western)
    {
        (Encoding? wide, int start) = bytes switch
        {
            [0xFF, 0xFE, 0, 0, ..] => (Encoding.UTF32, 4),
            [0xFF, 0xFE, ..] => (Encoding.Unicode, 2),
            [0xFE, 0xFF, ..] => (Encoding.BigEndianUnicode, 2),
            [>= 9, 0, >= 9, 0, ..] => (Encoding.Unicode, 0),
            [0, >= 9, 0, >= 9, ..] => (Encoding.BigEndianUnicode, 0),
            [0xEF, 0xBB, 0xBF, ..] => (null, 3),
            _ => (null, 0),
        };
        string text = (wide ?? Encoding.UTF8).GetString(bytes, start, bytes.Length - start);
        bool isSound = wide is not null || text.IndexOf('\uFFFD') < 0 || bytes.AsSpan(start).SequenceEqual(Encoding.UTF8.GetBytes(text));

        // A DBC file is usually someone else's, so its text is kept, and its reader only warns.
        return isSound || text.Length > Limits.FileLength
            ? text
            : DecodeMixed(bytes, start, western, marksForeign: !DbcSpec.Recognizes(new SpecFile(path, text)));
    }

    // A file that was joined from two, or that a script added to, can have both encodings in it.
    private static string DecodeMixed(byte[] bytes, int start, Encoding western, bool marksForeign)
    {
        string raw = Encoding.GetEncoding("latin1").GetString(bytes, start, bytes.Length - start);
        int lead = 0;
        for (Match match = s_sequenceOrByte.Match(raw); match.Success; match = match.NextMatch())
        {
            lead += match.Length > 1 ? 1 : -1;
        }

        return s_sequenceOrByte.Replace(raw, match =>
        {
            // In Western text a letter and a quote can be a sequence by chance, but hardly one that gives an accent or a dash.
            bool isUtf8 = match.Length > 1 && (lead > 0 || raw[match.Index] is '\xC2' or '\xC3' or '\xE2');
            return isUtf8 ? Encoding.UTF8.GetString(bytes, start + match.Index, match.Length)
                : marksForeign && s_foreign.IsMatch(raw, match.Index) ? $"{Foreign}"
                : western.GetString(bytes, start + match.Index, match.Length);
        });
    }
}
