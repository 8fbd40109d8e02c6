using CanSpecGen.Spec.Support;

namespace CanSpecGen.Spec.Model;

public enum ColumnKind
{
    Bool,
    Whole,
    Number,
    Text,
    Duration,
    Member,
}

/// <summary>A kind of data that the members of an enum carry. A <see cref="ColumnKind.Member"/> column holds members of <paramref name="Enum"/>.</summary>
public sealed record DataColumn(string Name, ColumnKind Kind, EnumModel? Enum)
{
    /// <summary>A cell as a person reads it, or null for an empty one.</summary>
    public string? Describe(DataCell? cell) =>
        cell is null
            ? null
            : Kind switch
            {
                ColumnKind.Text => cell.Text,
                ColumnKind.Bool => cell.Number.Sign == 0 ? "false" : "true",
                ColumnKind.Duration => DurationText.Format(TimeSpan.FromTicks((long)cell.Number.Numerator)),
                ColumnKind.Member => MembersOf(Enum!, (decimal)cell.Number.Numerator),
                _ => cell.Number.ToString(),
            };

    private static string MembersOf(EnumModel type, decimal value)
    {
        string[] names =
        [
            .. type
                .Members.Where(member => type.IsFlags ? ((ulong)member.Value & (ulong)value) != 0 : member.Value == value)
                .Select(member => member.Name),
        ];
        return names.Length > 0 ? string.Join(", ", names) : Invariant.Text(value);
    }
}

/// <summary>One member's entry in a column. All but text is a number: 0 or 1, ticks, or the other enum's value.</summary>
public sealed record DataCell(Rational Number, string? Text = null);

/// <summary>A named value. For a flag, the value is its weight in the field. <paramref name="Data"/> has an entry, or null, for each column.</summary>
public sealed record EnumMember(string Name, decimal Value, Notes Notes, EquatableArray<DataCell?> Data);

/// <summary>An enum, or a set of flags. Names may repeat; values do not.</summary>
public sealed record EnumModel(TypeRef Type, Notes Notes, EquatableArray<EnumMember> Members)
{
    /// <summary>The stated width, which fields need not repeat.</summary>
    public int? Width { get; init; }

    /// <summary>Whether values without a name are valid rather than reserved.</summary>
    public bool IsOpen { get; init; }

    /// <summary>Whether the values are ASCII characters, the first in the top byte.</summary>
    public bool IsAscii { get; init; }

    public EquatableArray<DataColumn> Columns { get; init; }

    public bool IsFlags => Type.Kind == TypeKind.Flags;

    public bool HasNegativeValues => Members.Any(member => member.Value < 0);

    /// <summary>The bits that have a flag.</summary>
    public ulong DefinedBits => Members.Aggregate(0UL, (bits, member) => bits | (ulong)member.Value);

    /// <summary>The widest field that the enum can be used in.</summary>
    public int MaxWidth => Math.Max(Width ?? 0, Members.Any(member => member.Value is < int.MinValue or > uint.MaxValue) ? 64 : 32);
}
