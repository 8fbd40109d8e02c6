using CanSpecGen.Spec.Model;

namespace CanSpecGen.Spec.Changes;

/// <summary>Compares the shared definitions, imported ones included. Each is compared once, however many fields use it.</summary>
internal sealed class DefinitionDiff(Counterparts counterparts, ChangeLog log)
{
    public void Compare()
    {
        CompareEnums();
        Report(
            counterparts.Types,
            type => (type.Type, type.Prototype.Notes),
            (old, now, place) => NumberDiff.CompareSpecials(old.Prototype, now.Prototype, place)
        );
        Report(
            counterparts.Unions,
            union => (union.Type, union.Notes),
            (old, now, place) => UnionDiff.CompareCases(old, now, counterparts, place)
        );
        Report(
            counterparts.Records,
            record => (record.Type, record.Notes),
            (old, now, place) => new LayoutDiff(counterparts, now.Name).Compare(old.Layout, now.Layout, place)
        );
        Report(
            counterparts.Identifiers,
            layout => (layout.Type, layout.Notes),
            (old, now, place) => new IdentifierDiff(counterparts, now.Type.Name).Compare(old.Id, now.Id, place)
        );
    }

    public void CompareMachines() =>
        Report(
            counterparts.Machines,
            machine => (machine.Type, machine.Notes),
            (old, now, place) => new MachineDiff(old, now, place).Compare()
        );

    /// <summary>Compares what every definition has: a name, a namespace and notes.</summary>
    public static void CompareHeadings(TypeRef old, Notes oldNotes, TypeRef now, Notes newNotes, Counterparts counterparts, ChangeLog log)
    {
        log.CompareNames(old.Name, now.Name);

        // The namespace of a whole spec is compared once, under that spec.
        bool isInSameSpec = counterparts
            .Imports.Pairs.Append((Old: counterparts.Old, New: counterparts.New))
            .Any(pair => pair.Old.Key == old.Spec && pair.New.Key == now.Spec);
        if (!isInSameSpec)
        {
            log.Compare(Impact.BreaksCallers, "namespace", NamespaceOf(old, counterparts.Old), NamespaceOf(now, counterparts.New));
        }

        log.CompareNotes(oldNotes, newNotes);
    }

    private void CompareEnums()
    {
        IReadOnlyList<SpecModel> specs = counterparts.Old.WithAllImports();
        HashSet<TypeRef> tags = [.. specs.SelectMany(spec => spec.Unions).Select(union => union.Tags.Type)];
        HashSet<TypeRef?> sent =
        [
            .. specs
                .SelectMany(spec => spec.Messages.Concat<Payload>(spec.Blocks).Concat(spec.Records))
                .SelectMany(payload => payload.Layout.Fields.Concat((payload as Message)?.Id?.Word.Fields ?? []))
                .Select(FieldTypes.DefinitionOf),
        ];
        Report(
            counterparts.Enums,
            model => (model.Type, model.Notes),
            (old, now, place) =>
            {
                // The members of a union's tags are its cases, and are compared as those.
                if (!tags.Contains(old.Type) || !counterparts.Unions.Pairs.Any(pair => pair.New.Tags.Type == now.Type))
                {
                    EnumDiff.Compare(old, now, counterparts, sent.Contains(old.Type) ? place : place with { Worst = Impact.BreaksCallers });
                }
            }
        );
    }

    // A removed definition breaks only callers: each field that used it has changed too, and says so.
    private void Report<T>(Pairing<T> definitions, Func<T, (TypeRef Type, Notes Notes)> heading, Action<T, T, ChangeLog> compare)
        where T : class =>
        definitions.Report(
            item => log.At(ElementOf(heading(item).Type.Kind), heading(item).Type.Name),
            Impact.BreaksCallers,
            (old, now, place) =>
            {
                CompareHeadings(heading(old).Type, heading(old).Notes, heading(now).Type, heading(now).Notes, counterparts, place);
                compare(old, now, place);
            }
        );

    private static string ElementOf(TypeKind kind) => kind == TypeKind.NamedType ? "type" : kind.ToString().ToLowerInvariant();

    private static string NamespaceOf(TypeRef type, SpecModel root) => root.WithAllImports().First(spec => spec.Key == type.Spec).Namespace;
}
