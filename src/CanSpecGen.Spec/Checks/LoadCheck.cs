using CanSpecGen.Spec.Diagnostics;
using CanSpecGen.Spec.Load;
using CanSpecGen.Spec.Model;
using CanSpecGen.Spec.Support;
using CanSpecGen.Spec.Syntax;

namespace CanSpecGen.Spec.Checks;

/// <summary>Holds a spec to its <c>load_limit</c>.</summary>
internal static class LoadCheck
{
    private const int SendersNamed = 3;

    public static void Run(MapReader root, SpecModel model, bool isBaseBroken)
    {
        YamlMap? bus = root["bus"] as YamlMap;
        YamlNode? ownKey = bus?.Entries.FirstOrDefault(entry => entry is { Name: "load_limit", Value.IsNull: false }).Key;

        // An inherited limit has no line in this file, and a broken base has been reported at 'extends' already.
        if (model.Bus.LoadLimit is not { } limit || (ownKey ?? (isBaseBroken ? null : root["extends"])) is not { } at)
        {
            return;
        }

        if (model.Bus.Bitrate is not { } bitrate)
        {
            if (bus?["bitrate"] is not { IsNull: false })
            {
                root.Diagnostics.Report(
                    DiagnosticKind.MissingKey,
                    at.Span,
                    "A load limit needs the bit rate. Add it to the bus, as in 'bitrate: 125000'."
                );
            }

            return;
        }

        BusLoad load = LoadCalculator.Calculate(model, LoadSettings.Of(model, bitrate));
        if (load.IsOverLimit)
        {
            IEnumerable<string> largest = load
                .Senders.Take(SendersNamed)
                .Select(sender => $"{sender.Sender ?? "messages without a sender"} ({Percentage.Format(sender.Load)})");
            root.Diagnostics.Report(
                DiagnosticKind.LoadLimitExceeded,
                at.Span,
                $"The bus load is {Percentage.Format(load.Total)}, above the {(ownKey is null ? "inherited " : "")}limit of {Percentage.FormatExactly(limit)}. "
                    + $"The most comes from {string.Join(", ", largest)}. Lengthen periods, or raise 'bitrate' or 'load_limit'. 'canspec load' lists every sender."
            );
        }
    }
}
