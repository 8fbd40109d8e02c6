using CanSpecGen.Generator.Analyzers.Flow;
using CanSpecGen.Generator.Analyzers.Layouts;
using CanSpecGen.Generator.Diagnostics;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace CanSpecGen.Generator.Analyzers.Rules;

/// <summary>Finds code whose outcome depends on reserved bits of a known message. Comparing a whole byte that also has fields is let pass.</summary>
internal sealed class ReservedTestRule(Findings findings) : FlowRule
{
    private readonly HashSet<Origin> _reportedAtMask = [];

    public override void OnOperation(IOperation operation, IFlowFacts facts)
    {
        switch (operation)
        {
            case IBinaryOperation { OperatorKind: BinaryOperatorKind.And }
                when facts.ValueOf(operation) is Word { Origin: { IsMasked: true } origin } && ReservedIn(origin) == origin.Live:
                _reportedAtMask.Add(origin);
                Report(operation, origin);
                break;
            case IBinaryOperation { Type.SpecialType: SpecialType.System_Boolean } comparison:
                Check(comparison.LeftOperand, facts);
                Check(comparison.RightOperand, facts);
                break;
            case IIsPatternOperation { Pattern: not IDeclarationPatternOperation } test:
                Check(test.Value, facts);
                break;
        }
    }

    private static IEnumerable<int> LiveBits(Origin origin, ulong among) =>
        Enumerable.Range(0, 64).Where(bit => ((origin.Live & among) >> bit & 1) != 0);

    private static ulong ReservedIn(Origin origin) =>
        LiveBits(origin, ulong.MaxValue)
            .Where(bit =>
                origin.Run?.Locate(bit + origin.Shift) is (int index, byte mask)
                    ? (KnownPayload.ReservedInAll(origin.Messages, index) & mask) != 0
                    : (KnownPayload.ReservedInAllIds(origin.Messages) >> (bit + origin.Shift) & 1) != 0
            )
            .Aggregate(0UL, (bits, bit) => bits | (1UL << bit));

    private void Check(IOperation operand, IFlowFacts facts)
    {
        if (
            facts.ValueOf(operand) is Word { Origin: { } origin }
            && ReservedIn(origin) is not 0 and ulong reserved
            && (reserved == origin.Live || (origin.IsMasked && origin.Run is not null))
            && !_reportedAtMask.Contains(origin)
        )
        {
            Report(operand, origin);
        }
    }

    private void Report(IOperation at, Origin origin)
    {
        int[] powers = [.. LiveBits(origin, ReservedIn(origin)).Select(bit => bit + origin.Shift)];
        (int Index, byte Mask)[] bytes = origin.Run is { } run ? [.. powers.Select(run.Locate)] : [];
        KnownPayload owner = bytes.Length == 0 ? origin.Messages[0] : Places.OwnerOf(origin.Messages, bytes[0].Index);
        string place =
            bytes.Length == 0
                ? Places.OfReservedIdentifier(owner, powers.Aggregate(0U, (mask, power) => mask | (1U << power)))
                : Places.OfReserved(owner, bytes);
        findings.Report(
            RuleKinds.ReservedBitsTested,
            at.Syntax,
            $"This tests {place}. A receiver ignores reserved bits, as a later issue may use them.",
            owner.Clause
        );
    }
}
