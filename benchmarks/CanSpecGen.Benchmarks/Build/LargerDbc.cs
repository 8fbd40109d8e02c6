using System.Globalization;
using System.Text.RegularExpressions;

namespace CanSpecGen.Benchmarks.Build;

/// <summary>Repeats a DBC file's messages, with their comments, attributes and values, under new names and identifiers.</summary>
internal static partial class LargerDbc
{
    private const uint ExtendedFlag = 0x8000_0000;

    public static string Of(string dbc, int times)
    {
        Dictionary<string, int> places = Heading()
            .Matches(dbc)
            .Index()
            .ToDictionary(entry => entry.Item.Groups["id"].Value, entry => entry.Index);
        string Copy(Match statement, int copy)
        {
            Group id = statement.Groups["id"];
            uint number = ExtendedFlag | (uint)((copy << 16) + places[id.Value]);
            string rest = statement.Groups["rest"].Value;
            return string.Create(
                CultureInfo.InvariantCulture,
                $"{statement.Groups["start"]}{number} {(statement.Value.StartsWith("BO_ ", StringComparison.Ordinal) ? $"Copy{copy}_" : "")}{rest}"
            );
        }

        return Statement()
            .Replace(dbc, statement =>
                statement.Value + string.Concat(Enumerable.Range(1, times - 1).Select(copy => Copy(statement, copy)))
            );
    }

    [GeneratedRegex(@"^BO_ (?<id>\d+)", RegexOptions.Multiline)]
    private static partial Regex Heading();

    // A message with its signals, or a statement about one, which may have line ends inside quotes.
    [GeneratedRegex(
        """^(?:(?<start>BO_ )(?<id>\d+) (?<rest>.*\n(?:[ \t]+SG_ .*\n)*)|(?<start>(?:(?:CM_|BA_ "\w+") (?:BO_|SG_)|VAL_|BO_TX_BU_|SIG_VALTYPE_|SG_MUL_VAL_) )(?<id>\d+) (?<rest>(?:"[^"]*"|[^";])*;.*\n))""",
        RegexOptions.Multiline
    )]
    private static partial Regex Statement();
}
