using CanSpecGen.Generator.Writing;
using CanSpecGen.Spec.Model;

namespace CanSpecGen.Generator.Emitters.Payloads;

/// <summary>Fields in one <c>ulong</c>, reached by shift and mask.</summary>
/// <param name="name">The private property that is the word.</param>
/// <param name="order">The word's byte order.</param>
/// <param name="blank">The word before any field is set.</param>
internal sealed class WordAccess(string name, ByteOrder order, ulong blank) : BitAccess
{
    public string Name => name;

    public override bool IsInWords => true;

    public static ulong ToWord(IEnumerable<byte> bytes, ByteOrder order) =>
        bytes
            .Select((value, index) => (ulong)value << (order == ByteOrder.Big ? 56 - (8 * index) : 8 * index))
            .Aggregate(0UL, (word, part) => word | part);

    public void WriteStorage(CodeWriter code)
    {
        code.Gap();
        if (blank == 0)
        {
            code.Line($"private ulong {name} {{ get; init; }}");
            return;
        }

        string stored = $"_{char.ToLowerInvariant(name[0])}{name.Substring(1)}";
        code.Line("// Stored as its difference from the blank value, so that default and new() are both that value.");
        code.Line($"private readonly ulong {stored};");
        code.Line($"private ulong {name} {{ get => {stored} ^ {Literal.Hex(blank)}; init => {stored} = value ^ {Literal.Hex(blank)}; }}");
    }

    public override string Read(BitRun run)
    {
        string shifted = ShiftOf(run) == 0 ? Facing(run) : $"{Facing(run)} >> {ShiftOf(run)}";
        return ShiftOf(run) + run.Width == 64
            ? shifted
            : $"{Expression.Group(shifted)} & {Literal.Hex(ulong.MaxValue >> (64 - run.Width))}";
    }

    public override string Write(BitRun run, string bits)
    {
        string put = $"Gen::Words.Put({Facing(run)}, {ShiftOf(run)}, {run.Width}, {bits})";
        return $"{name} = {(run.Order == order ? put : $"Gen::Words.Swap({put})")};";
    }

    private static int ShiftOf(BitRun run) => run.Order == ByteOrder.Big ? 64 - run.Start - run.Width : run.Start;

    private string Facing(BitRun run) => run.Order == order ? name : $"Gen::Words.Swap({name})";
}
