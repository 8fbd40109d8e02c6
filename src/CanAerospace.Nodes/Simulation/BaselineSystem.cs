using AgateBaseline;
using Microsoft.Extensions.Logging;

namespace CanAerospace.Nodes.Simulation;

/// <summary>The 13 units of the AGATE standard's baseline system, sending table 6.2-2 on a short flight.</summary>
public static class BaselineSystem
{
    /// <summary>The slots of the 55 parameters, given out in the order of the table.</summary>
    public static Schedule Schedule { get; } =
        new(
            Enum.GetValues<TransmissionSlot>()
                .OrderBy(slot => slot.ToString(), StringComparer.Ordinal)
                .Select(slot => (CanId.Standard((uint)slot), slot.GetPeriod()))
        );

    /// <summary>Makes the units. They share one flight, so run them in one <see cref="SimulatedHost"/>.</summary>
    /// <param name="seed">Picks the turbulence.</param>
    /// <param name="logger">Where the first unit logs. The others hear the same, and would repeat it.</param>
    public static IReadOnlyDictionary<BaselineUnit, AerospaceNode> CreateUnits(int seed = 0, ILogger? logger = null)
    {
        Dictionary<BaselineUnit, AerospaceNode> units = Enum.GetValues<BaselineUnit>()
            .ToDictionary(
                unit => unit,
                unit => new AerospaceNode(
                    (int)unit,
                    new NodeOptions
                    {
                        Identification = new() { HardwareRevision = 1, SoftwareRevision = 1 },
                    },
                    unit == BaselineUnit.Ahrs ? logger : null
                )
            );
        new BaselineParameters(units, new Flight(seed)).AddAll();
        return units;
    }
}
