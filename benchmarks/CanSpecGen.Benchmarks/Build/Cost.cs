using System.Diagnostics;

namespace CanSpecGen.Benchmarks.Build;

/// <summary>Seconds by the clock, and seconds of all threads on a processor.</summary>
internal readonly record struct Cost(double Wall, double Processor)
{
    public static Cost Of(Action work)
    {
        GC.Collect();
        (long start, TimeSpan used) = (Stopwatch.GetTimestamp(), Environment.CpuUsage.TotalTime);
        work();
        return new Cost(Stopwatch.GetElapsedTime(start).TotalSeconds, (Environment.CpuUsage.TotalTime - used).TotalSeconds);
    }

    public static Cost Least(IReadOnlyCollection<Cost> rounds) => new(rounds.Min(cost => cost.Wall), rounds.Min(cost => cost.Processor));

    public static void Print(string title, Cost measured, Cost baseline) =>
        Console.WriteLine(
            $"| {title} | {measured} | {baseline} | {new Cost(measured.Wall / baseline.Wall, measured.Processor / baseline.Processor)} |"
        );

    public override string ToString() => $"{Wall:F3} ({Processor:F3})";
}
