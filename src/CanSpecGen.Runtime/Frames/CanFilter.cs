namespace CanSpecGen.Runtime;

/// <summary>An acceptance filter, as CAN controllers take them.</summary>
/// <param name="Id">The format to accept, and the bits to compare with.</param>
/// <param name="Mask">The bits that are compared.</param>
public readonly record struct CanFilter(CanId Id, uint Mask)
{
    /// <summary>Whether a frame with this identifier passes.</summary>
    public bool Accepts(CanId id) => id.IsExtended == Id.IsExtended && ((id.Value ^ Id.Value) & Mask) == 0;
}
