using CanSpecGen.Spec.Model;

namespace CanSpecGen.Spec.Load;

/// <summary>What a load depends on, besides the messages.</summary>
/// <param name="Bitrate">The nominal bit rate.</param>
/// <param name="DataBitrate">The rate in the data phase of CAN FD, or null if the rate is not switched.</param>
/// <param name="FrameBits">The length of every frame at the nominal rate, or null for each message's worst case.</param>
/// <param name="Counts">The number of devices of each node.</param>
public sealed record LoadSettings(int Bitrate, int? DataBitrate, int? FrameBits, IReadOnlyDictionary<string, int> Counts)
{
    /// <summary>The settings that a spec states, at this bit rate.</summary>
    public static LoadSettings Of(SpecModel spec, int bitrate) =>
        new(bitrate, spec.Bus.DataBitrate, spec.Bus.FrameBits, spec.NodeDetails.ToDictionary(node => node.Name, node => node.Count));

    /// <summary>A message without a sender is taken to come from one device.</summary>
    public int CountOf(string? node) => node is not null && Counts.TryGetValue(node, out int count) ? count : 1;
}
