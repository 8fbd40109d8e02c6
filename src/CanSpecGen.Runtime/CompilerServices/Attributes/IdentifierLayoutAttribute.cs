namespace CanSpecGen.Runtime.CompilerServices;

/// <summary>Identifiers of a message: a run of numbers or, with a <see cref="Mask"/>, a pattern of bits.</summary>
/// <param name="first">The lowest identifier.</param>
/// <param name="last">The highest identifier.</param>
/// <param name="isExtended">Whether the identifiers have 29 bits.</param>
[AttributeUsage(AttributeTargets.Struct, AllowMultiple = true)]
public sealed class IdentifierLayoutAttribute(uint first, uint last, bool isExtended) : Attribute
{
    /// <summary>The lowest identifier.</summary>
    public uint First => first;

    /// <summary>The highest identifier.</summary>
    public uint Last => last;

    /// <summary>Whether the identifiers have 29 bits.</summary>
    public bool IsExtended => isExtended;

    /// <summary>The distance between identifiers, if it is not 1.</summary>
    public uint Step { get; set; }

    /// <summary>The index that the lowest identifier stands for.</summary>
    public int FirstIndex { get; set; }

    /// <summary>The bits that identify the message.</summary>
    public uint Mask { get; set; }

    /// <summary>The reserved bits.</summary>
    public uint ReservedBits { get; set; }

    /// <summary>What each further redundancy channel adds to an identifier.</summary>
    public uint ChannelOffset { get; set; }

    /// <summary>The number of redundancy channels, or 0.</summary>
    public int Channels { get; set; }

    /// <summary>Whether the first redundancy channel is sent with 29 bits.</summary>
    public bool IsAlwaysExtended { get; set; }
}
