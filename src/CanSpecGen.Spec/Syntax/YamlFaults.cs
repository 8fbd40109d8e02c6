using YamlDotNet.Core;

namespace CanSpecGen.Spec.Syntax;

/// <summary>Adds the likely cause to YamlDotNet's messages, which speak of the parser's state.</summary>
internal static class YamlFaults
{
    public static string Explain(YamlException fault, string text)
    {
        string[] lines = text.Split('\n');
        for (int line = (int)fault.Start.Line; line <= Math.Min(Math.Max(fault.Start.Line, fault.End.Line), lines.Length); line++)
        {
            string indent = string.Concat(lines[line - 1].TakeWhile(char.IsWhiteSpace)).TrimEnd('\r');
            if (indent.Any(character => character != ' '))
            {
                return $"Line {line} is indented with {(indent.Contains('\t') ? "a tab" : "a character that only looks like a space")}. Indent with spaces.";
            }
        }

        string message = fault.Message.TrimEnd('.') + ".";
        return fault is SyntaxErrorException or SemanticErrorException
            ? $"{message} Check the indentation and the brackets, and put text that has ':', ',' or '#' in quotes."
            : message;
    }
}
