using CanSpecGen.Spec.Diagnostics;
using CanSpecGen.Spec.Model;
using CanSpecGen.Spec.Support;
using CanSpecGen.Spec.Syntax;

namespace CanSpecGen.Spec.Binding.Messages;

/// <summary>Binds the named and the reserved ranges of identifiers.</summary>
internal static class RangeBinder
{
    public static EquatableArray<IdentifierClass> BindClasses(
        MapReader root,
        BindingContext context,
        EquatableArray<IdentifierClass> inherited
    )
    {
        List<IdentifierClass> classes = [.. inherited];
        foreach (YamlEntry entry in root.Entries("classes").Take(Limits.RangesInSet + 1))
        {
            if (Bind(entry.Value, "a class of identifiers", ["ids", NotesBinder.Deprecated], context) is not (Interval range, Notes notes))
            {
                continue;
            }

            if (
                classes.Find(other => other.Name == entry.Name || (other.Range.Low <= range.High && range.Low <= other.Range.High)) is
                { } clash
            )
            {
                context.Report(
                    DiagnosticKind.DuplicateName,
                    entry.Key,
                    $"{entry.Name} has the name or some identifiers of {clash.Name} ({clash.Range}). Correct one of the two."
                );
            }

            classes.Add(new IdentifierClass(entry.Name, range, notes));
        }

        context.CheckRanges(classes.Count, "classes", root.Map["classes"] ?? root.Map, "Merge some of them.");
        return [.. classes];
    }

    public static IEnumerable<ReservedRange> BindReserved(MapReader root, BindingContext context) =>
        root.Items("reserved_ids")
            .Select(item =>
                Bind(item, "a reserved range", ["ids"], context) is (Interval range, Notes notes) ? new ReservedRange(range, notes) : null
            )
            .OfType<ReservedRange>();

    private static (Interval Range, Notes Notes)? Bind(YamlNode node, string what, string[] keys, BindingContext context)
    {
        if (context.Bus.Kind == BusKind.Stream)
        {
            context.Report(DiagnosticKind.MisplacedKey, node, "A byte stream has no identifiers. Remove this range.");
            return null;
        }

        MapReader reader = context.Read(node is YamlMap ? node : YamlMap.Of("ids", node), what, keys);
        return reader.Required("ids", "[0, 127]")?.AsIntegerSpan(0, (int)WireId.MaxExtended, context.Diagnostics) is (int low, int high)
            ? (new Interval(low, high), reader.ReadMemberNotes())
            : null;
    }
}
