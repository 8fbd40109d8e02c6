namespace CanSpecGen.Runtime.CompilerServices;

/// <summary>A range of identifiers that a spec reserves.</summary>
/// <param name="spec">The spec's name.</param>
/// <param name="first">The lowest identifier.</param>
/// <param name="last">The highest identifier.</param>
[AttributeUsage(AttributeTargets.Assembly, AllowMultiple = true)]
public sealed class ReservedIdentifiersAttribute(string spec, uint first, uint last) : Attribute
{
    /// <summary>The spec's name.</summary>
    public string Spec => spec;

    /// <summary>The lowest identifier.</summary>
    public uint First => first;

    /// <summary>The highest identifier.</summary>
    public uint Last => last;

    /// <summary>What each further redundancy channel adds to an identifier.</summary>
    public uint ChannelOffset { get; set; }

    /// <summary>The number of redundancy channels, or 0.</summary>
    public int Channels { get; set; }

    /// <summary>The clauses that define it.</summary>
    public string? Clause { get; set; }
}
