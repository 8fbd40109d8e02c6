using CanSpecGen.Spec.Model;
using CanSpecGen.Spec.Support;
using CanSpecGen.Spec.Syntax;

namespace CanSpecGen.Spec.Binding;

/// <summary>Binds <c>nodes</c>: a list of names, or names with a description or keys.</summary>
internal static class NodeBinder
{
    /// <summary>Declares the spec's nodes, and gives them after those that it imports.</summary>
    public static EquatableArray<NodeModel> BindAll(MapReader root, BindingContext context, IEnumerable<SpecModel> imports)
    {
        // The extended spec is the first import, so its counts win.
        Dictionary<string, NodeModel> nodes = imports
            .SelectMany(import => import.NodeDetails)
            .GroupBy(node => node.Name)
            .ToDictionary(same => same.Key, same => same.First());
        IEnumerable<YamlEntry> entries = root["nodes"] is YamlMap map
            ? map.Entries
            : root.Names("nodes").Select(name => new YamlEntry(name, new YamlMap(name.Span, [])));
        foreach ((YamlScalar name, YamlNode value) in entries)
        {
            bool isDescription = value is YamlScalar { IsNull: false };
            if (value is YamlScalar number && NumberText.TryParse(number.Text, out _))
            {
                number.Reject($"A number does not describe a node. Write '{name.Text}: {{ count: {number.Text} }}'.", context.Diagnostics);
            }

            MapReader reader = context.Read(isDescription ? YamlMap.Of("description", value) : value, "a node", "count");
            var node = new NodeModel(name.Text, reader.WholeNumber("count", 0, Limits.DevicesPerNode) ?? 1, reader.ReadNotes());
            if (reader.Has("count") && nodes.TryGetValue(name.Text, out NodeModel? imported))
            {
                node = node with { Notes = node.Notes with { Description = node.Notes.Description ?? imported.Notes.Description } };
            }
            else
            {
                context.Nodes.Declare(name, name.Text);
            }

            nodes[name.Text] = node;
        }

        return [.. context.Nodes.Names.Where(nodes.ContainsKey).Select(name => nodes[name])];
    }
}
