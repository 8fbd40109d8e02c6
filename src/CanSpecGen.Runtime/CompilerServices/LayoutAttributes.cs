namespace CanSpecGen.Runtime.CompilerServices;

/// <summary>The layout of a generated type, for tools that see only its assembly.</summary>
/// <param name="name">The name as the spec spells it.</param>
/// <param name="minLength">The fewest bytes.</param>
/// <param name="maxLength">The most bytes.</param>
[AttributeUsage(AttributeTargets.Struct)]
public sealed class PayloadLayoutAttribute(string name, int minLength, int maxLength) : Attribute
{
    /// <summary>The name as the spec spells it.</summary>
    public string Name => name;

    /// <summary>The fewest bytes.</summary>
    public int MinLength => minLength;

    /// <summary>The most bytes.</summary>
    public int MaxLength => maxLength;

    /// <summary>The reserved bits, as hex bytes in wire order.</summary>
    public string? ReservedBits { get; set; }

    /// <summary>The clauses that define the type.</summary>
    public string? Clause { get; set; }
}

/// <summary>Identifiers of a message: from <paramref name="first"/> to <paramref name="last"/>, once masked.</summary>
/// <param name="first">The lowest identifier.</param>
/// <param name="last">The highest identifier.</param>
/// <param name="isExtended">Whether they have 29 bits.</param>
[AttributeUsage(AttributeTargets.Struct, AllowMultiple = true)]
public sealed class IdentifierLayoutAttribute(uint first, uint last, bool isExtended) : Attribute
{
    /// <summary>The lowest identifier.</summary>
    public uint First => first;

    /// <summary>The highest identifier.</summary>
    public uint Last => last;

    /// <summary>Whether the identifiers have 29 bits.</summary>
    public bool IsExtended => isExtended;

    /// <summary>The distance between identifiers.</summary>
    public uint Step { get; set; } = 1;

    /// <summary>The bits that identify the message.</summary>
    public uint Mask { get; set; } = CanId.MaxExtended;

    /// <summary>The reserved bits.</summary>
    public uint ReservedBits { get; set; }
}

/// <summary>The layout of a generated property, for tools that see only its assembly.</summary>
/// <param name="name">The name as the spec spells it.</param>
/// <param name="position">The document's number for the first bit.</param>
/// <param name="width">The most bits that the field has.</param>
[AttributeUsage(AttributeTargets.Property)]
public sealed class FieldLayoutAttribute(string name, int position, int width) : Attribute
{
    /// <summary>The name as the spec spells it.</summary>
    public string Name => name;

    /// <summary>The document's number for the first bit.</summary>
    public int Position => position;

    /// <summary>The most bits that the field has.</summary>
    public int Width => width;

    /// <summary>The lowest valid number.</summary>
    public double Min { get; set; } = double.NegativeInfinity;

    /// <summary>The highest valid number.</summary>
    public double Max { get; set; } = double.PositiveInfinity;

    /// <summary>What one step on the wire is worth.</summary>
    public double Scale { get; set; } = 1;

    /// <summary>What zero on the wire is worth.</summary>
    public double Offset { get; set; }

    /// <summary>The clauses that define the field.</summary>
    public string? Clause { get; set; }
}

/// <summary>Says that an assembly holds the types of a spec, so that a project which imports the spec uses these.</summary>
/// <param name="spec">The spec's namespace and name, joined by a dot.</param>
[AttributeUsage(AttributeTargets.Assembly, AllowMultiple = true)]
public sealed class GeneratedSpecAttribute(string spec) : Attribute
{
    /// <summary>The spec's namespace and name, joined by a dot.</summary>
    public string Spec => spec;
}
