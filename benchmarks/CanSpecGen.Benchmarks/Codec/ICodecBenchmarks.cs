using CanSpecGen.Runtime;

namespace CanSpecGen.Benchmarks.Codec;

/// <summary>Passes over one message's frames. Decoding gives the sum of all fields, and encoding fills <see cref="Sent"/>.</summary>
internal interface ICodecBenchmarks
{
    const int Count = 4096;

    CanFrame[] Received { get; }

    CanFrame[] Sent { get; }

    double DecodeByHand();

    double DecodeGenerated();

    void EncodeByHand();

    void EncodeGenerated();
}
