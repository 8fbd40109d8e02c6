using CanSpecGen.Benchmarks.Compiling;
using Microsoft.CodeAnalysis;

namespace CanSpecGen.Benchmarks.Build;

/// <summary>Generating a spec, beside compiling the result and beside generating one that is ten times larger.</summary>
internal static class GenerationCost
{
    public static void CompareWithCompiling(SpecText spec)
    {
        const int Rounds = 3;
        List<Cost> generating = [];
        List<Cost> compiling = [];
        for (int round = 0; round < Rounds; round++)
        {
            Compilation generated = null!;
            generating.Add(Cost.Of(() => generated = InProcessCompiler.Generate(spec.Afresh())));
            compiling.Add(Cost.Of(() => InProcessCompiler.Compile(generated).Dispose()));
        }

        Cost.Print("Generating, against compiling: first in the process", generating[0], compiling[0]);
        Cost.Print("Generating, against compiling", Cost.Least(generating), Cost.Least(compiling));
    }

    public static void CompareSizes(string title, SpecText small, SpecText large)
    {
        const int Rounds = 4;
        (Cost Small, Cost Large)[] rounds = [.. Enumerable.Range(0, Rounds).Select(_ => (Generate(small), Generate(large)))];
        Cost.Print(title, Cost.Least([.. rounds.Select(round => round.Large)]), Cost.Least([.. rounds.Select(round => round.Small)]));
    }

    private static Cost Generate(SpecText spec)
    {
        SpecText fresh = spec.Afresh();
        return Cost.Of(() => InProcessCompiler.Generate(fresh));
    }
}
