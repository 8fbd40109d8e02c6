using System.Text.RegularExpressions;
using YamlDotNet.Core;

namespace CanSpecGen.Spec.Syntax;

/// <summary>Adds the likely cause to YamlDotNet's messages, which speak of the parser's state.</summary>
internal static class YamlFaults
{
    private static readonly Regex s_badIndent = new(@"(?<=^ *)[\t\u00A0](?=[ \t\u00A0]*[^\s#])", RegexOptions.Multiline);

    public static (Mark Start, Mark End, string Message) Explain(YamlException fault, string text)
    {
        // For a tab, YamlDotNet gives the start of the enclosing mapping, which may be far above.
        Match indent = s_badIndent.Match(text, (int)Math.Max(0, Math.Min(fault.Start.Index - fault.Start.Column + 1, text.Length)));
        string[] before = text.Substring(0, indent.Index).Split('\n');
        if (indent.Success && (fault.Message.Contains(" tab ") || before.Length <= Math.Max(fault.Start.Line, fault.End.Line)))
        {
            var place = new Mark(indent.Index, before.Length, before[before.Length - 1].Length + 1);
            return (
                place,
                place,
                $"The line is indented with {(indent.Value == "\t" ? "a tab" : "a no-break space")}. Indent with plain spaces."
            );
        }

        string hint = fault is SyntaxErrorException or SemanticErrorException
            ? " Check the indentation and the brackets, and put text that has ':', ',' or '#' in quotes."
            : "";
        return (fault.Start, fault.End, $"{fault.Message.TrimEnd('.')}.{hint}");
    }
}
