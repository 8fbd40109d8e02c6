using CanSpecGen.Runtime;

namespace CanSpecGen.Benchmarks.Compiling;

/// <summary>Specs of any number of messages, with identifiers scattered as on a vehicle's bus. A smaller one is the start of a larger one.</summary>
internal static class SyntheticSpec
{
    public static CanId[] Identifiers(int count, bool isExtended)
    {
        var random = new Random(1);
        return
        [
            .. Enumerable
                .InfiniteSequence(0, 1)
                .Select(_ => isExtended ? CanId.Extended((uint)random.Next(1 << 11, 1 << 29)) : CanId.Standard((uint)random.Next(1 << 11)))
                .Distinct()
                .Take(count),
        ];
    }

    public static SpecText Of(CanId[] identifiers) =>
        new(
            "bus.yaml",
            "canspec: 1\nnamespace: Synthetic\nbit_order: lsb0\nbyte_order: little\nmessages:\n"
                + string.Concat(identifiers.Select(Message))
        );

    private static string Message(CanId id, int index) =>
        $$"""
              M{{index}}:
                id: 0x{{id}}
                length: 8
                fields:
                  - { name: counter, bits: 8 }
                  - { name: speed, bits: 16, scale: 0.01, unit: km/h }
                  - { name: torque, type: int, bits: 16, unit: Nm, range: [-500, 500] }
                  - { name: level, bits: 24 }

            """;
}
