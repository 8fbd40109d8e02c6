using CanSpecGen.Spec.Diagnostics;
using CanSpecGen.Spec.Model;
using CanSpecGen.Spec.Syntax;

namespace CanSpecGen.Spec.Binding;

/// <summary>Reads the keys that every element may have.</summary>
internal static class NotesBinder
{
    public const string Deprecated = "deprecated";

    public static string[] Keys { get; } = ["description", "ref", "assumed"];

    public static Notes ReadNotes(this MapReader reader) =>
        new(reader.Text("description")?.Trim(), [.. reader.Words("ref").Select(clause => clause.Text)], reader.Text("assumed")?.Trim());

    /// <summary>The notes of an element that becomes a C# type or member, and so can be deprecated.</summary>
    public static Notes ReadMemberNotes(this MapReader reader)
    {
        string? advice = reader.Text(Deprecated)?.Trim();
        return reader.ReadNotes() with
        {
            Deprecated = advice?.ToUpperInvariant() switch
            {
                "TRUE" => "",
                "FALSE" => null,
                _ => advice,
            },
        };
    }

    /// <summary>Reads an element written as a bare name, or as a mapping with <c>name</c>.</summary>
    public static MapReader ReadNamed(YamlNode node, string what, string[] keys, DiagnosticBag diagnostics) =>
        new(node is YamlScalar ? YamlMap.Of("name", node) : node, what, ["name", .. keys, .. Keys, Deprecated], diagnostics);

    public static YamlScalar? ReadName(this MapReader reader)
    {
        YamlScalar? name = reader.Required("name", "my_name")?.AsScalar(reader.Diagnostics);
        if (name is not null && string.IsNullOrWhiteSpace(name.Text))
        {
            name.Reject("A name cannot be blank.", reader.Diagnostics);
            return null;
        }

        return name;
    }
}
