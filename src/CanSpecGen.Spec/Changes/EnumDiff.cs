using CanSpecGen.Spec.Codec;
using CanSpecGen.Spec.Model;
using CanSpecGen.Spec.Support;

namespace CanSpecGen.Spec.Changes;

/// <summary>Compares two enums, or two sets of flags.</summary>
internal static class EnumDiff
{
    public static void Compare(EnumModel old, EnumModel now, Counterparts counterparts, ChangeLog log)
    {
        log.Compare(Impact.BreaksWire, "kind", old.Type.Kind, now.Type.Kind);
        log.Compare(Impact.BreaksCallers, "csharp_type", NumberTypes.Of(old), NumberTypes.Of(now), "the underlying type");
        log.Compare(Impact.Compatible, "ascii", old.IsAscii, now.IsAscii);
        CompareValues(old, now, log);
        MemberDataDiff.Compare(old, now, counterparts, log);
    }

    public static void CompareValues(EnumModel old, EnumModel now, ChangeLog log)
    {
        log.Compare(now.IsOpen ? Impact.Compatible : Impact.BreaksWire, "open", old.IsOpen, now.IsOpen);
        PairMembers(old, now)
            .Report(
                member => log.In($"member {member.Name}"),
                now.IsOpen ? Impact.BreaksCallers : Impact.BreaksWire,
                (before, after, place) =>
                {
                    place.CompareNames(before.Name, after.Name);
                    if (before.Value != after.Value)
                    {
                        place.Add(Impact.BreaksWire, "value", ValueOf(before, old), ValueOf(after, now));
                    }

                    place.CompareNotes(before.Notes, after.Notes);
                },
                member => $"value {ValueOf(member, now)}"
            );
        CompareRepeatedNames(old, now, log);
    }

    public static Pairing<EnumMember> PairMembers(EnumModel old, EnumModel now) =>
        new Pairing<EnumMember>(old.Members, now.Members)
            .By(member => (member.Name, member.Value))
            .ByUnique(member => Recasing.Pascal(member.Name))
            .By(member => member.Value)
            .ByName(member => member.Name);

    // Of the members that share a name, the first has it in C#.
    private static void CompareRepeatedNames(EnumModel old, EnumModel now, ChangeLog log)
    {
        ILookup<string, EnumMember> before = old.Members.ToLookup(member => member.Name);
        foreach (IGrouping<string, EnumMember> namesakes in now.Members.GroupBy(member => member.Name))
        {
            if (before[namesakes.Key].FirstOrDefault() is { } first && namesakes.Skip(1).Any(member => member.Value == first.Value))
            {
                log.In($"member {namesakes.Key}")
                    .Add(
                        Impact.BreaksCallers,
                        "order",
                        ValueOf(first, old),
                        ValueOf(namesakes.First(), now),
                        "the first of a repeated name has it in C#"
                    );
            }
        }
    }

    private static string ValueOf(EnumMember member, EnumModel model) =>
        model.IsFlags && member.Value >= 0 ? $"0x{(ulong)member.Value:X}"
        : model is { IsAscii: true, Width: int width } && member.Value >= 0 ? AsciiCode.ToText(member.Value, width)
        : Invariant.Text(member.Value);
}
