using CanSpecGen.Spec.Model;

namespace CanSpecGen.Spec.Changes;

/// <summary>Which definition of the new spec each of the old one became. What lost its name is known by its number, its use or its content.</summary>
internal sealed class Counterparts
{
    private readonly Dictionary<TypeRef, TypeRef> _became = [];

    // What the fields that had a type have now.
    private readonly Dictionary<TypeRef, TypeRef> _replacedInUse = [];
    private readonly Dictionary<string, string> _nodeNames;

    public Counterparts(SpecModel old, SpecModel now)
    {
        (Old, New) = (old, now);
        Messages = new Pairing<Message>(old.Messages, now.Messages)
            .ByName(message => message.Name)
            .By(message => (IdentifierDiff.Describe(message.Id), LayoutDiff.ConstantsOf(message.Layout), message.Layout.MinLength))
            .ByUnique(message => (IdentifierDiff.Describe(message.Id), LayoutDiff.ConstantsOf(message.Layout)))
            .ByUnique(message => IdentifierDiff.Describe(message.Id))
            .ByUnique(message => ShapeOf(message.Layout));
        Blocks = new Pairing<Block>(old.Blocks, now.Blocks)
            .ByName(block => block.Name)
            .By(block => (block.Number, block.Owners))
            .ByUnique(block => block.Number)
            .ByUnique(block => ShapeOf(block.Layout));
        Identifiers = Pair(spec => spec.Identifiers, layout => layout.Type, layout => FactsOf(layout.Id.Word));
        NoteUses(Messages.Pairs.Select(pair => (pair.Old.Layout, pair.New.Layout)));
        NoteUses(
            Messages
                .Pairs.Where(pair => pair is { Old.Id: not null, New.Id: not null })
                .Select(pair => (pair.Old.Id!.Word, pair.New.Id!.Word))
        );
        NoteUses(Blocks.Pairs.Select(pair => (pair.Old.Layout, pair.New.Layout)));
        NoteUses(Identifiers.Pairs.Select(pair => (pair.Old.Id.Word, pair.New.Id.Word)));
        Records = Pair(spec => spec.Records, record => record.Type, record => FactsOf(record.Layout));
        NoteUses(Records.Pairs.Select(pair => (pair.Old.Layout, pair.New.Layout)));
        Unions = Pair(spec => spec.Unions, union => union.Type, union => FactsOf(union.Tags));

        // A named type is in the generated code only if it has special values.
        Types = Pair(
            spec => spec.Types.Where(type => type.Prototype.Specials.Count > 0),
            type => type.Type,
            type => type.Prototype.Specials.Select(special => $"{special.Name} {special.Bits}")
        );
        Enums = Pair(spec => spec.Enums, model => model.Type, FactsOf);
        Machines = Pair(
            spec => spec.Machines,
            machine => machine.Type,
            machine => machine.States.Select(state => state.Name).Concat(machine.Events.Select(part => part.Name))
        );
        Nodes = new Pairing<string>(old.Nodes, now.Nodes)
            .ByName(node => node)
            .ByLikeness(
                node => RolesOf(node, Messages.Pairs.Select(pair => pair.Old), Blocks.Pairs.Select(pair => pair.Old)),
                node => RolesOf(node, Messages.Pairs.Select(pair => pair.New), Blocks.Pairs.Select(pair => pair.New))
            );
        _nodeNames = Nodes.Pairs.ToDictionary(pair => pair.Old, pair => pair.New);
        Imports = new Pairing<SpecModel>(old.WithAllImports().Skip(1), now.WithAllImports().Skip(1))
            .By(spec => spec.Key)
            .By(spec => spec.Name)
            .ByUnique(spec => spec.Namespace);
    }

    public SpecModel Old { get; }

    public SpecModel New { get; }

    public Pairing<SpecModel> Imports { get; }

    public Pairing<string> Nodes { get; }

    public Pairing<Message> Messages { get; }

    public Pairing<Block> Blocks { get; }

    public Pairing<IdentifierLayout> Identifiers { get; }

    public Pairing<RecordModel> Records { get; }

    public Pairing<UnionModel> Unions { get; }

    public Pairing<NamedType> Types { get; }

    public Pairing<EnumModel> Enums { get; }

    public Pairing<Machine> Machines { get; }

    public bool AreSame(TypeRef? old, TypeRef? now) => old is not null && _became.TryGetValue(old, out TypeRef? became) && became == now;

    public string NewNameOfNode(string node) => _nodeNames.TryGetValue(node, out string? name) ? name : node;

    private Pairing<T> Pair<T>(Func<SpecModel, IEnumerable<T>> section, Func<T, TypeRef> typeOf, Func<T, IEnumerable<string>> facts)
        where T : class
    {
        Pairing<T> pairing = new Pairing<T>(Old.WithAllImports().SelectMany(section), New.WithAllImports().SelectMany(section))
            .By(typeOf)
            .ByName(item => typeOf(item).Name)
            .By(item => _replacedInUse.TryGetValue(typeOf(item), out TypeRef? used) ? used : null, typeOf)
            .ByLikeness(facts);
        foreach ((T old, T now) in pairing.Pairs)
        {
            _became[typeOf(old)] = typeOf(now);
        }

        return pairing;
    }

    private void NoteUses(IEnumerable<(Layout Old, Layout New)> layouts)
    {
        foreach ((PlacedField old, PlacedField now) in layouts.SelectMany(pair => PlacedField.Pair(pair.Old, pair.New).Pairs))
        {
            if (
                (FieldTypes.DefinitionOf(old.Field), FieldTypes.DefinitionOf(now.Field)) is ({ } before, { } after)
                && before.Name != after.Name
            )
            {
                _replacedInUse[before] = after;
            }
        }
    }

    private static string? ShapeOf(Layout layout) => layout.Fields.Any() ? string.Join("\n", FactsOf(layout)) : null;

    private static IEnumerable<string> FactsOf(Layout layout) => layout.Fields.Select(field => $"{field.Name} {field.Width}");

    private static IEnumerable<string> FactsOf(EnumModel model) => model.Members.Select(member => $"{member.Name} {member.Value}");

    private static IEnumerable<string> RolesOf(string node, IEnumerable<Message> messages, IEnumerable<Block> blocks) =>
        messages
            .SelectMany(message => new[] { message.Senders, message.Receivers })
            .Concat(blocks.SelectMany(block => new[] { block.Owners, block.Writers }))
            .SelectMany((nodes, place) => nodes.Where(other => other == node).Select(_ => $"{place}"));
}
