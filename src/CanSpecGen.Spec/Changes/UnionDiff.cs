using CanSpecGen.Spec.Model;
using CanSpecGen.Spec.Support;

namespace CanSpecGen.Spec.Changes;

/// <summary>Compares two unions, and two fields that use one.</summary>
internal static class UnionDiff
{
    public static void CompareCases(UnionModel old, UnionModel now, Counterparts counterparts, ChangeLog log) =>
        PairCases(old, now)
            .Report(
                entry => log.In($"case {entry.Name}"),
                Impact.BreaksWire,
                (before, after, place) =>
                {
                    place.CompareNames(before.Name, after.Name);
                    bool isWider = after.Tag == before.Tag && after.LastTag > before.LastTag && after.Reading == before.Reading;
                    place.Compare(isWider ? Impact.Compatible : Impact.BreaksWire, "tag", TagsOf(before), TagsOf(after));
                    place.Compare(
                        Impact.BreaksWire,
                        "full_scale",
                        before.FullScale == 0 ? null : before.FullScale,
                        after.FullScale == 0 ? null : after.FullScale
                    );
                    new LayoutDiff(counterparts, after.Name).Compare(before.Layout, after.Layout, place);
                    place.CompareNotes(before.Notes, after.Notes);
                },
                entry => $"tag {TagsOf(entry)}"
            );

    public static void CompareUses(Field old, Field now, ChangeLog log)
    {
        (UnionType before, UnionType after) = ((UnionType)old.Type, (UnionType)now.Type);
        (UnionCase Old, UnionCase New)[] cases = [.. PairCases(before.Union, after.Union).Pairs];
        string?[] renamed = [.. SentCases(before).Select(entry => cases.FirstOrDefault(pair => pair.Old.Tag == entry.Tag).New?.Name)];
        bool isSameDefault = renamed[0] == after.DefaultCase.Name;
        bool holdsLess = !Intervals.Cover([StepsOf(after)], [StepsOf(before)]);
        if (!renamed.SequenceEqual(SentCases(after).Select(entry => entry.Name)))
        {
            bool refusesMore = holdsLess && !isSameDefault;
            log.Add(
                refusesMore ? Impact.BreaksCallers : Impact.Compatible,
                "as",
                NamesOf(before),
                NamesOf(after),
                refusesMore ? "the case that is sent holds less" : "receivers take any case"
            );
        }

        if (before.Measure is null || after.Measure is null)
        {
            return;
        }

        NumberDiff.Compare(old, now, log);
        if (isSameDefault && before.DefaultCase.Layout.MaxLength == after.DefaultCase.Layout.MaxLength)
        {
            log.Compare(
                holdsLess ? Impact.BreaksCallers : Impact.Compatible,
                "significant_bits",
                before.SignificantBits,
                after.SignificantBits
            );
        }
    }

    // What a setter can put in the case that is sent by default. Only an integer bounds it.
    private static Interval StepsOf(UnionType type)
    {
        (decimal min, decimal max) = type is { Measure: not null, DefaultCase: { Reading: CaseReading.Scaled, Layout.Head: [Field part] } }
            ? IntegerType.Capacity(part.IsSigned, type.SignificantBits)
            : (long.MinValue, long.MaxValue);
        return new Interval(min, max);
    }

    private static Pairing<UnionCase> PairCases(UnionModel old, UnionModel now) =>
        new Pairing<UnionCase>(old.Cases, now.Cases).ByName(entry => entry.Name).By(entry => entry.Tag);

    // Only the first is sent by default, so the order of the others means nothing.
    private static IEnumerable<UnionCase> SentCases(UnionType type) =>
        type.Usual.Skip(1).OrderBy(entry => entry.Tag).Prepend(type.DefaultCase);

    private static string NamesOf(UnionType type) => string.Join(", ", SentCases(type).Select(entry => entry.Name));

    private static string TagsOf(UnionCase entry) => Wording.Span(entry.Tag, entry.LastTag);
}
