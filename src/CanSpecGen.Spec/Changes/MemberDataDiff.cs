using CanSpecGen.Spec.Model;

namespace CanSpecGen.Spec.Changes;

/// <summary>Compares the data that the members of an enum carry. None of it is sent.</summary>
internal static class MemberDataDiff
{
    public static void Compare(EnumModel old, EnumModel now, Counterparts counterparts, ChangeLog log)
    {
        (EnumMember Old, EnumMember New)[] members = [.. EnumDiff.PairMembers(old, now).Pairs];
        PairColumns(old, now)
            .Report(
                column => log.In($"data {column.Name}"),
                Impact.BreaksCallers,
                (before, after, place) =>
                {
                    place.CompareNames(before.Name, after.Name);
                    bool isSameKind =
                        before.Kind == after.Kind && (before.Enum is null || counterparts.AreSame(before.Enum.Type, after.Enum!.Type));
                    if (!isSameKind || IsComplete(old, before) != IsComplete(now, after))
                    {
                        place.Add(Impact.BreaksCallers, "type", TypeOf(old, before), TypeOf(now, after));
                    }

                    (int first, int second) = (IndexOf(old, before), IndexOf(now, after));
                    foreach (
                        (EnumMember was, EnumMember member) in members.Where(pair =>
                            isSameKind && pair.Old.Data[first] != pair.New.Data[second]
                        )
                    )
                    {
                        place
                            .In($"member {member.Name}")
                            .Compare(Impact.Compatible, "value", before.Describe(was.Data[first]), after.Describe(member.Data[second]));
                    }
                }
            );
    }

    public static Pairing<DataColumn> PairColumns(EnumModel old, EnumModel now) =>
        new Pairing<DataColumn>(old.Columns, now.Columns)
            .ByName(column => column.Name)
            .ByLikeness(column => FactsOf(old, column), column => FactsOf(now, column));

    private static IEnumerable<string> FactsOf(EnumModel model, DataColumn column) =>
        model.Members.Select(member => $"{column.Kind} {member.Value} {member.Data[IndexOf(model, column)]}");

    private static int IndexOf(EnumModel model, DataColumn column) => model.Columns.TakeWhile(other => other.Name != column.Name).Count();

    // A column that some member leaves out has a nullable type in C#.
    private static bool IsComplete(EnumModel model, DataColumn column) =>
        model.Members.All(member => member.Data[IndexOf(model, column)] is not null);

    private static string TypeOf(EnumModel model, DataColumn column) =>
        (column.Enum?.Type.Name ?? (column.Kind == ColumnKind.Whole ? "int" : column.Kind.ToString().ToLowerInvariant()))
        + (IsComplete(model, column) ? "" : " or nothing");
}
