namespace CanAerospace.Nodes;

/// <summary>The channels that the spec defines, with their 11-bit identifiers.</summary>
internal static class ServiceChannels
{
    private static readonly HashSet<CanId> s_requests = IdsOf<DdsRequest>();
    private static readonly HashSet<CanId> s_responses = IdsOf<DdsResponse>();

    public static bool IsRequest(CanId id) => s_requests.Contains(id);

    public static bool IsResponse(CanId id) => s_responses.Contains(id);

    public static CanId ResponseId(Channel channel) => new DdsResponse { Channel = channel }.Id;

    // DDS is the one service that every channel has.
    private static HashSet<CanId> IdsOf<T>()
        where T : struct, ICanMessage<T>
    {
        byte[] payload = default(T).ToArray();
        return
        [
            .. Enumerable
                .Range(0, (int)CanId.MaxStandard + 1)
                .Select(number => CanId.Standard((uint)number))
                .Where(id => T.TryDecode(new CanFrame(id, payload), out _)),
        ];
    }
}
