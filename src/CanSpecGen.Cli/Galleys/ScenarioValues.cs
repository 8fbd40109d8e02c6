using CanSpecGen.Spec.Diagnostics;
using CanSpecGen.Spec.Support;
using CanSpecGen.Spec.Syntax;

namespace CanSpecGen.Cli.Galleys;

/// <summary>Reads a scenario's times and powers, or reports how to write them.</summary>
internal static class ScenarioValues
{
    public static TimeSpan? AsTime(this YamlNode node, DiagnosticBag diagnostics, bool mayBeZero = false)
    {
        string text = (node as YamlScalar)?.Text ?? "";
        TimeSpan? time = text == "0" ? TimeSpan.Zero : DurationText.Parse(text);
        if (time <= Scenario.LongestTime && (mayBeZero || time > TimeSpan.Zero))
        {
            return time;
        }

        string range = mayBeZero ? "from 0s to 24h" : "above zero and up to 24h";
        node.Reject(
            $"Expected a time {range}, but found {node.Describe()}. Write one number and one unit: 200ms, 90s, 1.5m or 2h.",
            diagnostics
        );
        return null;
    }

    public static int? AsPower(this YamlNode node, int least, int most, DiagnosticBag diagnostics)
    {
        if (node is YamlScalar scalar && NumberText.TryParse(scalar.Text, out _))
        {
            return (int?)node.AsInteger(least, most, diagnostics);
        }

        node.Reject($"Expected a power in VA, but found {node.Describe()}. Write it in digits alone, as in 2500.", diagnostics);
        return null;
    }
}
