using Microsoft.CodeAnalysis;

namespace CanSpecGen.Generator.Analyzers.Layouts;

/// <summary>A generated enum whose unnamed values or flags are reserved.</summary>
internal sealed record KnownEnum(string Name, string? Clause, bool IsFlags, ulong[] Values)
{
    public static KnownEnum? Read(ITypeSymbol type) =>
        type.TypeKind == TypeKind.Enum && AttributeReader.On(type, "EnumLayout") is { } layout
            ? new KnownEnum(
                layout.At<string>(0) ?? type.Name,
                layout.Clause,
                type.GetAttributes().Any(attribute => attribute.AttributeClass.IsSystem("FlagsAttribute")),
                [.. MembersOf(type).Select(member => member.Value)]
            )
            : null;

    /// <summary>The members of any enum, with negative values sign-extended.</summary>
    public static IEnumerable<(string Name, ulong Value)> MembersOf(ITypeSymbol type) =>
        type.GetMembers()
            .OfType<IFieldSymbol>()
            .Where(member => member.HasConstantValue)
            .Select(member =>
                (member.Name, member.ConstantValue is ulong wide ? wide : unchecked((ulong)Convert.ToInt64(member.ConstantValue, null)))
            );

    public ulong ReservedFlagsIn(ulong value) => Values.Aggregate(value, (rest, flag) => rest & ~flag);
}
