namespace CanSpecGen.Runtime.CompilerServices;

/// <summary>Marks an enum whose unnamed values or flags are reserved.</summary>
/// <param name="name">The name as the spec spells it.</param>
[AttributeUsage(AttributeTargets.Enum)]
public sealed class EnumLayoutAttribute(string name) : Attribute
{
    /// <summary>The name as the spec spells it.</summary>
    public string Name => name;

    /// <summary>The clauses that define it.</summary>
    public string? Clause { get; set; }
}
