using CanSpecGen.Spec.Binding.Machines;
using CanSpecGen.Spec.Binding.Messages;
using CanSpecGen.Spec.Binding.Types;
using CanSpecGen.Spec.Checks;
using CanSpecGen.Spec.Diagnostics;
using CanSpecGen.Spec.Model;
using CanSpecGen.Spec.Sources;
using CanSpecGen.Spec.Support;
using CanSpecGen.Spec.Syntax;

namespace CanSpecGen.Spec.Binding;

/// <summary>Binds one file, section by section, each after those that it can refer to.</summary>
internal static class SpecBinder
{
    private static readonly string[] s_keys =
    [
        "canspec",
        "namespace",
        "name",
        "extends",
        "import",
        "bus",
        "bit_order",
        "byte_order",
        "nodes",
        "enums",
        "flags",
        "unions",
        "types",
        "groups",
        "records",
        "identifiers",
        "classes",
        "reserved_ids",
        "templates",
        "messages",
        "overrides",
        "blocks",
        "machines",
        .. NotesBinder.Keys,
    ];

    public static BoundSpec Bind(ParsedSpec spec, Func<YamlScalar, BoundSpec?> import, DiagnosticBag diagnostics)
    {
        foreach (SpecDiagnostic fault in spec.Diagnostics)
        {
            diagnostics.Report(fault.Kind, fault.Span, fault.Message);
        }

        if (spec.Root is null || !HeaderBinder.HasKnownVersion(spec.Root, diagnostics))
        {
            return new BoundSpec(null, null, diagnostics.InFileOrder());
        }

        var root = new MapReader(spec.Root, "a spec", s_keys, diagnostics);
        YamlScalar? extends = root["extends"]?.AsScalar(diagnostics);
        (YamlScalar At, BoundSpec? Spec)[] imports =
        [
            .. (extends is null ? root.Words("import") : [extends, .. root.Words("import")]).Select(at => (at, import(at))),
        ];
        BoundSpec? extended = extends is null ? null : imports[0].Spec;

        (SpecModel model, BindingContext context) = HeaderBinder.Bind(root, spec.File.Stem, extended?.Context);
        if (!HeaderBinder.HasReadableBusKind(root))
        {
            return new BoundSpec(null, null, diagnostics.InFileOrder());
        }
        foreach ((YamlScalar at, BoundSpec? imported) in imports)
        {
            context.Import(imported?.Context, at.Span);
            HeaderBinder.RejectSameKey(model, imported?.Model, at, diagnostics);
        }

        model = model with
        {
            Imports = [.. imports.Select(entry => entry.Spec?.Model).OfType<SpecModel>()],
            Extends = extended?.Model?.Key,
        };
        model = BindDefinitions(root, context, model);
        model = BindBus(root, context, model, extended, isBaseMissing: extends is not null && extended?.Context is null);
        LoadCheck.Run(root, model, isBaseBroken: extended?.Diagnostics.Count > 0);
        model = model with
        {
            Machines = [.. root.Entries("machines").Select(entry => MachineBinder.Bind(entry, context)).OfType<Machine>()],
        };
        return new BoundSpec(model, context, diagnostics.InFileOrder());
    }

    private static SpecModel BindDefinitions(MapReader root, BindingContext context, SpecModel model)
    {
        EquatableArray<NodeModel> nodes = NodeBinder.BindAll(root, context, model.Imports);
        SharedSyntaxBinder.Declare(root, context);
        EquatableArray<EnumModel> enums = EnumBinder.BindAll(root, context);
        EquatableArray<UnionModel> unions =
        [
            .. root.Entries("unions").Select(entry => UnionBinder.Bind(entry, context)).OfType<UnionModel>(),
        ];
        return model with
        {
            Nodes = [.. context.Nodes.Names],
            NodeDetails = nodes,
            Enums = [.. enums, .. unions.Select(union => union.Tags)],
            Unions = unions,
            Types = [.. root.Entries("types").Select(entry => SharedSyntaxBinder.BindType(entry, context)).OfType<NamedType>()],
            Records = [.. root.Entries("records").Select(entry => RecordBinder.Bind(entry, context)).OfType<RecordModel>()],
            Identifiers =
            [
                .. root.Entries("identifiers").Select(entry => IdentifierBinder.BindLayout(entry, context)).OfType<IdentifierLayout>(),
            ],
        };
    }

    private static SpecModel BindBus(MapReader root, BindingContext context, SpecModel model, BoundSpec? extended, bool isBaseMissing)
    {
        MessageSetBinder.Bind(root, context, extended?.Context, isBaseMissing);
        BlockBinder.BindAll(root, context, extended?.Context);
        model = model with
        {
            Messages = [.. context.Messages.Select(message => message.Located.Value).OrderBy(message => message.Rank)],
            Blocks = [.. context.Blocks.Select(block => block.Value)],
            Classes = RangeBinder.BindClasses(root, context, extended?.Model?.Classes ?? []),
            ReservedIds = [.. extended?.Model?.ReservedIds ?? [], .. RangeBinder.BindReserved(root, context)],
        };
        IdentifierCheck.Run([.. context.Messages.Select(message => message.Located)], model, context);
        return model;
    }
}
