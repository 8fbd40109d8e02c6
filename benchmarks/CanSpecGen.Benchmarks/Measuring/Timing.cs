using BenchmarkDotNet.Reports;

namespace CanSpecGen.Benchmarks.Measuring;

/// <summary>The fastest and the middle one of several rounds. Other work on the machine disturbs the first far less.</summary>
internal readonly record struct Timing(double Least, double Median)
{
    public static Timing operator /(Timing left, Timing right) => new(left.Least / right.Least, left.Median / right.Median);

    public static Timing Of(IEnumerable<double> rounds)
    {
        double[] sorted = [.. rounds.Order()];
        return new Timing(sorted[0], sorted[sorted.Length / 2]);
    }

    /// <summary>In nanoseconds an operation.</summary>
    public static Timing Of(BenchmarkReport report) => new(report.ResultStatistics!.Min, report.ResultStatistics.Median);

    public override string ToString() => $"{Least:F2} ({Median:F2})";
}
