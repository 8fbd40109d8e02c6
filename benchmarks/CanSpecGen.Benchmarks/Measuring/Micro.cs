using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Diagnosers;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Loggers;
using BenchmarkDotNet.Reports;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.Emit;
using Perfolizer.Horology;

namespace CanSpecGen.Benchmarks.Measuring;

/// <summary>Runs a class of BenchmarkDotNet benchmarks in this process, which saves a second build.</summary>
internal static class Micro
{
    public static Summary Run<T>()
    {
        // Many short rounds, so that some are undisturbed even on a busy machine.
        Job job = Job
            .Default.WithToolchain(InProcessEmitToolchain.Instance)
            .WithIterationTime(TimeInterval.FromMilliseconds(10))
            .WithWarmupCount(100)
            .WithIterationCount(300)
            .WithGcForce(false)
            .WithEvaluateOverhead(false);
        var log = new AccumulationLogger();
        ManualConfig config = ManualConfig
            .CreateEmpty()
            .AddJob(job)
            .AddDiagnoser(MemoryDiagnoser.Default)
            .AddLogger(log)
            .WithArtifactsPath(Path.Combine(AppContext.BaseDirectory, "results"))
            .WithOptions(ConfigOptions.DisableLogFile);
        Console.Error.WriteLine($"Running {typeof(T).Name}.");
        Summary summary = BenchmarkRunner.Run<T>(config);
        return summary.Reports.Length > 0 && summary.Reports.All(report => report.Success)
            ? summary
            : throw new InvalidOperationException(log.GetLog());
    }
}
