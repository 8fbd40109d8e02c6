using CanSpecGen.Spec;
using CanSpecGen.Spec.Model;
using CanSpecGen.Spec.Sources;

namespace CanSpecGen.Benchmarks.Decoding;

/// <summary>A spec as the command line names it, and the messages that its log is made of.</summary>
internal sealed record Workload(string Spec, Message[] Messages)
{
    /// <summary>The broadcasts: status, power control, diagnostics and flight data, from all 128 device numbers.</summary>
    public static Workload Galley() =>
        Of("nsd350", BundledSpecs.Find("nsd350")!, message => message.Id is MaskedId id && id.Bits >> 26 == 2);

    /// <summary>Every parameter, in each of the data types that the standard lists for it.</summary>
    public static Workload CanAerospace() =>
        Of("canaerospace", BundledSpecs.Find("canaerospace")!, message =>
            message is { IsFallback: false, Layout.Tail.Field.Type: UnionType { Usual.Count: > 0 } }
        );

    /// <summary>Every message that fits a frame.</summary>
    public static Workload Dbc(string path) =>
        Of(path, new ParsedSpec(new SpecFile(path, File.ReadAllText(path))), message =>
            message.Layout.HeadLength is <= 8 or 12 or 16 or 20 or 24 or 32 or 48 or 64
        );

    private static Workload Of(string name, ParsedSpec spec, Func<Message, bool> isSent)
    {
        SpecModel model = SpecCompiler.Compile(SpecSet.Collect(spec, (_, _) => null)).Model
            ?? throw new InvalidOperationException($"{name} has faults, which 'canspec check' lists.");
        return new Workload(name, [.. model.Messages.Where(isSent)]);
    }
}
