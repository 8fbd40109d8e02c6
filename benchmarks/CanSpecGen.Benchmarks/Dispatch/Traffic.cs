namespace CanSpecGen.Benchmarks.Dispatch;

public enum Traffic
{
    /// <summary>The same ten messages in random order, so that only the size of the spec differs.</summary>
    SameTen,

    /// <summary>Every message of the spec in turn, as periodic senders give.</summary>
    AllInTurn,

    /// <summary>Every message of the spec in random order, which the processor cannot predict.</summary>
    AllAtRandom,
}
