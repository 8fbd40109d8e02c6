using CanSpecGen.Generator.Analyzers;
using Microsoft.CodeAnalysis.Diagnostics;

namespace CanSpecGen.Benchmarks.Build;

/// <summary>The compiler's part of a build with the SDK's analyzers, with and without ours. Rounds alternate, so that drift hits both.</summary>
internal static class AnalyzerCost
{
    public static void Compare(string title, Project project, int rounds)
    {
        DiagnosticAnalyzer[] ours = [new SpecAnalyzer(), new UsageAnalyzer()];
        List<Cost> with = [];
        List<Cost> without = [];
        List<double> inside = [];
        for (int round = 0; round < rounds; round++)
        {
            without.Add(Cost.Of(() => project.Build([.. project.SdkAnalyzers])));
            with.Add(
                Cost.Of(() =>
                    inside.Add(
                        project.Build([.. project.SdkAnalyzers, .. ours]).Where(entry => ours.Contains(entry.Key)).Sum(entry => entry.Value)
                    )
                )
            );
        }

        Cost.Print($"Building {title} with our analyzers, against without", Cost.Least(with), Cost.Least(without));

        // The compiler's own count is an upper bound, because it includes waiting and binding that other analyzers then reuse.
        double processor = Cost.Least(without).Processor;
        Console.WriteLine(
            $"| Time in our analyzers on all threads, against processor time without | {inside.Min():F3} | {processor:F3} | {inside.Min() / processor:F3} |"
        );
    }
}
