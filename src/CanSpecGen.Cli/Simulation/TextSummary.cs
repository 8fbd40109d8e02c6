using CanSpecGen.Spec.Support;
using static CanSpecGen.Cli.Simulation.Figures;

namespace CanSpecGen.Cli.Simulation;

/// <summary>What <c>simulate galley</c> prints. The report repeats its sentences and its table.</summary>
internal static class TextSummary
{
    public static void Write(GalleyRun run, TextWriter output)
    {
        output.WriteLine(Wording.Printable($"{run.Scenario.Name}: {Setting(run)}"));
        output.WriteLine();
        int clockWidth = Clock(run.End).Length;
        foreach ((TimeSpan time, string text) in Story.Of(run))
        {
            output.WriteLine($"{Clock(time).PadLeft(clockWidth)}  {text}");
        }

        output.WriteLine();
        string[][] table = Table(run);
        foreach (string[] row in table)
        {
            output.WriteLine(string.Join("  ", row.Select((cell, column) => cell.PadLeft(table.Max(other => other[column].Length)))));
        }

        output.WriteLine();
        Array.ForEach(Verdicts(run), output.WriteLine);
    }

    public static string Setting(GalleyRun run) =>
        $"{Wording.Count(run.Inserts.Count, "insert")} on {Wording.Count(run.Scenario.Capacities.Count, "feeder")}, for {Length(run.End)} of simulated time.";

    public static string[][] Table(GalleyRun run) =>
        [
            ["Feeder", "Peak load", "Capacity", "Used", "Waits", "Longest wait"],
            .. run.Feeders.Select(feeder =>
                new[]
                {
                    $"{feeder.Id}",
                    Power(feeder.Meter.Peak),
                    Power(feeder.Meter.Capacity),
                    Share((double)feeder.Meter.Peak / feeder.Meter.Capacity),
                    $"{feeder.Waits.Count}",
                    feeder.Waits.Count == 0 ? "-" : Length(feeder.Waits.Max()),
                }
            ),
        ];

    public static string[] Verdicts(GalleyRun run)
    {
        string[] overloads =
        [
            .. run
                .Feeders.Where(feeder => feeder.IsOverloaded)
                .Select(feeder => $"Feeder {feeder.Id} was OVERLOADED by {Power(feeder.Meter.Peak - feeder.Meter.Capacity)}."),
        ];
        InsertMoment[] last = [.. run.Inserts.Select(insert => insert.Moments[^1])];
        string cycles =
            $"{Wording.Count(last.Sum(moment => moment.CyclesDone), "cycle")} finished, "
            + $"{last.Count(moment => moment.IsWorking)} still running, {last.Count(moment => moment.IsWaiting)} still waiting"
            + (
                last.Count(moment => moment is { HasCycle: true, State: null }) is > 0 and int unpowered
                    ? $", {unpowered} cut off by a loss of power."
                    : "."
            );
        return
        [
            $"{string.Join(' ', overloads.DefaultIfEmpty("No feeder was overloaded."))} {cycles}",
            $"Bus load was {Share(run.BusLoad)}, and {Share(run.PeakBusLoad)} in the busiest second, from {run.Frames:N0} frames.",
        ];
    }
}
