using CanSpecGen.Spec.Support;
using Microsoft.CodeAnalysis.CSharp;

namespace CanSpecGen.Generator.Naming;

/// <summary>Turns any name from a spec into a C# identifier.</summary>
internal static class CSharpName
{
    public static string Pascal(string name) => Recasing.Pascal(name);

    public static string Camel(string name)
    {
        string pascal = Pascal(name);
        return Escape(char.ToLowerInvariant(pascal[0]) + pascal.Substring(1));
    }

    public static string Namespace(string name) => string.Join(".", name.Split('.').Select(Escape));

    private static string Escape(string word) =>
        SyntaxFacts.GetKeywordKind(word) == SyntaxKind.None && word != "global" ? word : "@" + word;
}
