namespace Galley.Nodes.Simulation;

/// <summary>A kind of insert. NSD350 2.1 names twelve kinds but gives no figures, so those of <see cref="All"/> are only plausible.</summary>
/// <param name="Name">Its name in a scenario.</param>
/// <param name="Options">Its node's options.</param>
/// <param name="CycleTime">How long a cycle takes at maximum power. Null is until it is stopped.</param>
public sealed record InsertPreset(string Name, GainOptions Options, TimeSpan? CycleTime)
{
    /// <summary>The twelve kinds.</summary>
    public static IReadOnlyList<InsertPreset> All { get; } =
    [
        Of("beverage-maker", GainSize.Size1, standby: 25, minimum: 1400, maximum: 2800, seconds: 180, usesWater: true),
        Of("convection-oven", GainSize.Size2, standby: 40, minimum: 2500, maximum: 3800, seconds: 1200),
        Of("steam-oven", GainSize.Size2, standby: 40, minimum: 2600, maximum: 3900, seconds: 1080, usesWater: true),
        Of("three-mode-freezer", GainSize.Size2, standby: 30, minimum: 400, maximum: 700, seconds: null),
        Of("water-heater", GainSize.Size1, standby: 25, minimum: 1500, maximum: 2500, seconds: 150, usesWater: true),
        Of("espresso-maker", GainSize.Size1, standby: 25, minimum: 1200, maximum: 1800, seconds: 45, usesWater: true),
        Of("bun-warmer", GainSize.Size4, standby: 15, minimum: 400, maximum: 800, seconds: 600),
        Of("beverage-cup", GainSize.Size3, standby: 10, minimum: 500, maximum: 500, seconds: 240),
        Of("microwave", GainSize.Size4, standby: 20, minimum: 1600, maximum: 1600, seconds: 90),
        Of("multifunctional-unit", GainSize.Size4, standby: 30, minimum: 1000, maximum: 2000, seconds: 300, usesWater: true),
        Of("trash-compactor", GainSize.Size5, standby: 20, minimum: 900, maximum: 900, seconds: 40),
        Of("scs-chiller", GainSize.Size5, standby: 35, minimum: 600, maximum: 1200, seconds: null) with
        {
            Title = "SCS chiller",
        },
    ];

    /// <summary>Its name in a sentence.</summary>
    public string Title { get; init; } = Name.Replace('-', ' ');

    /// <summary>Its cycle: maximum power if it can get that, and minimum power for longer if not.</summary>
    public CateringStep Cycle => new(Options.Thresholds.MaximumPower, Options.Thresholds.MinimumPower, CycleTime);

    private static InsertPreset Of(string name, GainSize size, int standby, int minimum, int maximum, int? seconds, bool usesWater = false)
    {
        var thresholds = new GainPowerThresholds
        {
            StandbyPower = standby,
            MinimumPower = minimum,
            FallbackPower = maximum,
            MaximumPower = maximum,
        };
        return new InsertPreset(
            name,
            new GainOptions
            {
                Thresholds = thresholds,
                Size = size,
                UsesPotableWater = usesWater,
            },
            seconds * TimeSpan.FromSeconds(1)
        );
    }
}
