using CanSpecGen.Spec.Support;

namespace CanSpecGen.Spec.Model;

/// <summary>How a union case is read as a quantity.</summary>
public enum CaseReading
{
    None,

    /// <summary>One integer, which the field's scale multiplies.</summary>
    Scaled,

    /// <summary>One floating-point number, already in the field's unit.</summary>
    Direct,

    /// <summary>Two integers: a share of full scale, and the value of full scale.</summary>
    Ratio,
}

/// <summary>One wire type, named by the tags from <paramref name="Tag"/> to <paramref name="LastTag"/>.</summary>
public sealed record UnionCase(string Name, int Tag, int LastTag, Layout Layout, CaseReading Reading, int FullScale, Notes Notes);

/// <summary>A payload whose type is named in its own header.</summary>
public sealed record UnionModel(TypeRef Type, Notes Notes, EnumModel Tags, EquatableArray<UnionCase> Cases)
{
    public int MaxLength => Cases.Max(entry => entry.Layout.MaxLength);

    public UnionCase? CaseOf(ulong tag) => Cases.FirstOrDefault(entry => tag >= (ulong)entry.Tag && tag <= (ulong)entry.LastTag);
}
