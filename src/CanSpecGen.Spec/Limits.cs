namespace CanSpecGen.Spec;

/// <summary>Bounds far above real use. A hang or a stack overflow in a generator would take the user's IDE with it.</summary>
public static class Limits
{
    public const int FileLength = 16 * 1024 * 1024;
    public const int NestingDepth = 32;
    public const int NodesAfterAliases = 4_000_000;
    public const int ImportedFiles = 64;
    public const int RowsInLayout = 4096;
    public const int PayloadLength = 65_535;
    public const int IdentifiersPerMessage = 65_536;
    public const int RedundancyChannels = 64;
}
