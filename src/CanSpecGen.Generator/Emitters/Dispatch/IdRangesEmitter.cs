using CanSpecGen.Generator.Naming;
using CanSpecGen.Generator.Writing;
using CanSpecGen.Spec.Model;

namespace CanSpecGen.Generator.Emitters.Dispatch;

/// <summary>Writes the look-up of an identifier's class, and of whether it is reserved.</summary>
internal static class IdRangesEmitter
{
    public static void Write(CodeWriter code, string lookup, string idClass, EmitContext context)
    {
        SpecModel spec = context.Spec;
        Dictionary<string, string> names = MemberNames.OfEach(spec.Classes.Select(entry => entry.Name), new NameScope("None"), "Class");
        code.Summary($"The classes of identifiers in {spec.Name}.");
        using (code.Block($"public enum {idClass}"))
        {
            code.Summary("In no class.");
            code.Line("None,");
            foreach (IdentifierClass entry in spec.Classes)
            {
                code.Summary(entry.Notes, $"{entry.Name}.", $"Identifiers {entry.Range}.");
                code.Line($"{names[entry.Name]},");
            }
        }

        string number = spec.Bus.Redundancy is { } redundancy
            ? $"new Gen::Redundancy({redundancy.Offset}, {redundancy.Channels}, false).NumberOf(id)"
            : "(long)id.Value";
        code.Summary($"The ranges of identifiers in {spec.Name}.");
        using CodeWriter.Scope type = code.Block($"public static partial class {lookup}");
        code.Summary("The class that the identifier is in.");
        using (code.Block($"public static {context.Qualified(idClass)} ClassOf(Can::CanId id) => {Expression.Group(number)} switch", "};"))
        {
            code.Lines(
                spec.Classes.Select(entry => $"{Literal.Pattern([entry.Range])} => {context.Qualified(idClass)}.{names[entry.Name]},")
            );
            code.Line($"_ => {context.Qualified(idClass)}.None,");
        }

        code.Summary("Whether the identifier is reserved.");
        code.Line(
            $"public static bool IsReserved(Can::CanId id) => {(spec.ReservedIds.Count == 0 ? "false" : $"{number} is {Literal.Pattern(spec.ReservedIds.Select(reserved => reserved.Range))}")};"
        );
    }
}
