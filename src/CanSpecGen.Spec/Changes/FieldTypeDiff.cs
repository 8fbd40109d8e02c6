using CanSpecGen.Spec.Model;

namespace CanSpecGen.Spec.Changes;

/// <summary>Compares how a field's bits are read, and the C# type that they are read as.</summary>
internal sealed class FieldTypeDiff(Counterparts counterparts, string owner)
{
    public void Compare(Field old, Field now, ChangeLog log)
    {
        int countBefore = log.Changes.Count;
        (string before, string after) = (FieldTypes.WordFor(old.Type), FieldTypes.WordFor(now.Type));
        if (before != after && !FieldTypes.KeepsCodes(old, now))
        {
            log.Add(Impact.BreaksWire, "type", before, after);
            return;
        }

        // A shared definition is compared once, under its own name.
        bool isSameDefinition = counterparts.AreSame(FieldTypes.DefinitionOf(old), FieldTypes.DefinitionOf(now));
        log.Compare(Impact.Compatible, "type", before, after, "the wire values are the same");
        CompareReadings(old, now, isSameDefinition, log);
        if (old.Type.GetType() == now.Type.GetType() && !isSameDefinition)
        {
            NumberDiff.CompareSpecials(old, now, log);
        }

        // After a break on the wire, a new C# type is no news.
        if (!log.Changes.Skip(countBefore).Any(change => change.Impact == Impact.BreaksWire))
        {
            CompareInCSharp(old, now, isSameDefinition, log);
        }
    }

    private void CompareReadings(Field old, Field now, bool isSameDefinition, ChangeLog log)
    {
        switch (old.Type, now.Type)
        {
            case (IntegerType or FloatType, IntegerType or FloatType):
                NumberDiff.Compare(old, now, log);
                NumberDiff.CompareLabels(old, now, log);
                break;
            case (TextType before, TextType after):
                log.Compare(
                    before.Coding == TextCoding.Ascii ? Impact.Compatible : Impact.BreaksWire,
                    "encoding",
                    before.Coding,
                    after.Coding
                );
                log.Compare(Impact.BreaksWire, "pad", before.Padding, after.Padding);
                break;
            case (EnumType before, EnumType after) when !isSameDefinition:
                EnumDiff.CompareValues(before.Enum, after.Enum, log);
                break;
            case (FlagsType before, FlagsType after) when !isSameDefinition:
                EnumDiff.CompareValues(before.Flags, after.Flags, log);
                break;
            case (ListType before, ListType after) when !isSameDefinition:
                new LayoutDiff(counterparts, after.Item.Name).Compare(before.Item.Layout, after.Item.Layout, log.In("item"));
                break;
            case (UnionType before, UnionType after):
                UnionDiff.CompareUses(old, now, log);
                if (!isSameDefinition)
                {
                    UnionDiff.CompareCases(before.Union, after.Union, counterparts, log);
                }

                break;
        }
    }

    private void CompareInCSharp(Field old, Field now, bool isSameDefinition, ChangeLog log)
    {
        const string Aspect = "csharp_type";
        if (!isSameDefinition || (old.Measure is null) != (now.Measure is null))
        {
            // A struct that is named after the message and the field follows their names, which are compared already.
            (string before, string after) = (FieldTypes.InCSharp(old with { Name = now.Name }, owner), FieldTypes.InCSharp(now, owner));
            if (
                before == after
                && !isSameDefinition
                && (FieldTypes.DefinitionOf(old), FieldTypes.DefinitionOf(now)) is ({ } first, { } second)
            )
            {
                (before, after) = (first.Name, second.Name);
            }

            log.Compare(Impact.BreaksCallers, Aspect, before, after);
        }
    }
}
