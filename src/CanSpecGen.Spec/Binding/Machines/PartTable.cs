using CanSpecGen.Spec.Diagnostics;
using CanSpecGen.Spec.Model;
using CanSpecGen.Spec.Support;
using CanSpecGen.Spec.Syntax;

namespace CanSpecGen.Spec.Binding.Machines;

/// <summary>The states, events, guards, actions or timers of a table: a list of names, or names with a description or keys.</summary>
internal sealed class PartTable
{
    private readonly NameTable<string> _names;

    public PartTable(MapReader machine, string noun, string[] keys, BindingContext context, string? reservedName = null)
    {
        string section = noun + "s";
        _names = new NameTable<string>(noun, section, context.Diagnostics);
        IEnumerable<YamlEntry> entries = machine[section] is YamlMap map
            ? map.Entries
            : machine.Names(section).Select(name => new YamlEntry(name, new YamlMap(name.Span, [])));
        foreach ((YamlScalar name, YamlNode value) in entries)
        {
            if (name.Text == reservedName)
            {
                context.Report(
                    DiagnosticKind.DuplicateName,
                    name,
                    $"'{name.Text}' has a meaning in every table. Remove it here, or choose another name."
                );
                continue;
            }

            if (!_names.Contains(name.Text))
            {
                Definitions.Add(
                    (
                        name,
                        context.ReadMember(value is YamlScalar ? YamlMap.Of("description", value) : value, $"the {noun} {name.Text}", keys)
                    )
                );
            }

            _names.Declare(name, name.Text);
        }
    }

    public List<(YamlScalar Name, MapReader Keys)> Definitions { get; } = [];

    public EquatableArray<MachinePart> Parts =>
        [.. Definitions.Select(part => new MachinePart(part.Name.Text, part.Keys.ReadMemberNotes()))];

    public string? Find(YamlScalar? name) => _names.Find(name);

    public EquatableArray<string> FindAll(IEnumerable<YamlScalar> names) => [.. names.Select(Find).OfType<string>()];
}
