using System.CommandLine;
using System.CommandLine.Parsing;
using CanSpecGen.Cli.Input;
using CanSpecGen.Cli.Simulation;
using CanSpecGen.Spec.Support;

namespace CanSpecGen.Cli.Commands;

internal static class SimulateCommand
{
    private const string MealService = "meal-service.yaml";

    public static Command Create(Terminal terminal)
    {
        var scenario = new Argument<string?>("SCENARIO")
        {
            Description = "A YAML file of feeders, inserts and events. Without it, a meal service.",
            Arity = ArgumentArity.ZeroOrOne,
        };
        var duration = new Option<TimeSpan?>("--duration")
        {
            Description = "How long to simulate, such as 10m. Without it, until the last cycle is over.",
            HelpName = "TIME",
            CustomParser = ParseDuration,
        };
        var seed = new Option<int>("--seed")
        {
            Description = "Picks when each insert powers up. The same seed gives the same run.",
            HelpName = "N",
        };
        var log = new Option<string?>("--log") { Description = "Writes every frame in candump format.", HelpName = "FILE" };
        var report = new Option<string?>("--report") { Description = "Writes an HTML page of loads and states.", HelpName = "FILE" };
        var galley = new Command("galley", "Runs an A350 galley: its controller (MGCU) and its inserts.")
        {
            scenario,
            duration,
            seed,
            log,
            report,
        };
        galley.SetAction(parsed =>
        {
            (string? path, string? logPath, string? reportPath) = (
                parsed.GetValue(scenario),
                parsed.GetValue(log),
                parsed.GetValue(report)
            );
            RejectSharedFiles(path, logPath, reportPath);
            Scenario read = ScenarioReader.Read(
                path ?? MealService,
                path is null ? TextFiles.ReadEmbedded(MealService) : TextFiles.ReadAll(path)
            );
            return Run(read, parsed.GetValue(duration), parsed.GetValue(seed), logPath, reportPath, terminal);
        });
        return new Command("simulate", "Runs nodes in simulated time.") { galley };
    }

    private static int Run(Scenario scenario, TimeSpan? duration, int seed, string? logPath, string? reportPath, Terminal terminal)
    {
        using FileStream? logFile = logPath is null ? null : TextFiles.Reserve(logPath);
        using FileStream? reportFile = reportPath is null ? null : TextFiles.Reserve(reportPath);
        GalleyRun run;
        using (StreamWriter? log = logFile is null ? null : TextFiles.Begin(logFile))
        {
            run = new GalleyRun(scenario, seed, log);
            run.Run(duration);
        }

        TextSummary.Write(run, terminal.Output);
        if (reportFile is not null)
        {
            using StreamWriter report = TextFiles.Begin(reportFile);
            HtmlReport.Write(run, report);
        }

        return run.Feeders.Any(feeder => feeder.IsOverloaded) ? ExitStatus.WrongInput : ExitStatus.Fine;
    }

    private static void RejectSharedFiles(params string?[] paths)
    {
        static string Resolve(string path) =>
            File.Exists(path) && File.ResolveLinkTarget(Path.GetFullPath(path), returnFinalTarget: true) is { } target
                ? target.FullName
                : Path.GetFullPath(path);

        foreach (
            IGrouping<string, string> shared in paths
                .OfType<string>()
                .Where(path => path.Length > 0)
                .GroupBy(Resolve)
                .Where(group => group.Count() > 1)
        )
        {
            throw new ToolException($"'{shared.First()}' is named twice, and one use would overwrite the other.", ExitStatus.BadUsage);
        }
    }

    private static TimeSpan? ParseDuration(ArgumentResult result)
    {
        string text = result.Tokens.Single().Value;
        if (DurationText.Parse(text) is { Ticks: > 0 } time && time <= Scenario.LongestTime)
        {
            return time;
        }

        result.AddError($"--duration takes a time above zero and up to 24h, with a unit, such as 90s or 10m. '{text}' is not one.");
        return null;
    }
}
