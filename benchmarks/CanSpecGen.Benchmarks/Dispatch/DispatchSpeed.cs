using BenchmarkDotNet.Reports;
using CanSpecGen.Benchmarks.Measuring;

namespace CanSpecGen.Benchmarks.Dispatch;

/// <summary>The dispatcher of a spec with 500 messages beside that of one with 10.</summary>
internal static class DispatchSpeed
{
    public static Task Run()
    {
        Summary summary = Micro.Run<DispatchBenchmarks>();
        Console.WriteLine("Nanoseconds a frame in the fastest round, with the median in brackets.");
        Console.WriteLine($"| Identifiers | Traffic | {DispatchBenchmarks.Few} messages | {DispatchBenchmarks.Many} messages | Ratio |");
        Console.WriteLine("| --- | --- | --- | --- | --- |");
        foreach (IGrouping<string, BenchmarkReport> pair in summary.Reports.GroupBy(Title))
        {
            Timing With(int messages) =>
                Timing.Of(pair.Single(report => messages.Equals(report.BenchmarkCase.Parameters[nameof(DispatchBenchmarks.Messages)])));

            (Timing few, Timing many) = (With(DispatchBenchmarks.Few), With(DispatchBenchmarks.Many));
            Console.WriteLine($"| {pair.Key} | {few} | {many} | {many / few} |");
        }

        return Task.CompletedTask;
    }

    private static string Title(BenchmarkReport report) =>
        $"{report.BenchmarkCase.Parameters[nameof(DispatchBenchmarks.IdBits)]} bits | {report.BenchmarkCase.Parameters[nameof(Traffic)]}";
}
