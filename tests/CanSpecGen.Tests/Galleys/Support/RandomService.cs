using Galley.Nodes;
using Galley.Nodes.Simulation;
using Nsd350;

namespace CanSpecGen.Tests.Galleys;

/// <summary>A galley with tight feeders, random demand and random faults, all from one seed.</summary>
internal sealed class RandomService
{
    public static readonly TimeSpan FaultsEnd = TimeSpan.FromSeconds(200);

    // The times at which the protocol changes its mind. Faults of about these lengths find the races.
    private static readonly double[] s_criticalSeconds = [0.25, 1, 1.5, 2.6, 3.6, 5, 7.2, 16, 30, 120, 135];

    private readonly Random _random;
    private readonly List<string> _script = [];

    public RandomService(int seed)
    {
        _random = new Random(seed);
        int[] feeders = [.. Enumerable.Range(0, 32).OrderBy(_ => _random.Next()).Take(_random.Next(1, 4))];
        var inserts = Enumerable
            .Range(1, 127)
            .OrderBy(_ => _random.Next())
            .Take(_random.Next(3, 9))
            .Select(device => NewInsert(device, Pick(feeders)))
            .ToList();

        // From the least that the MGCU accepts, to room for one or two more cycles.
        var capacities = feeders.ToDictionary(
            feeder => feeder,
            feeder =>
                inserts.Where(insert => insert.Feeder == feeder).Sum(insert => FloorOf(insert, isLending: false))
                + Pick([0, 0, 500, 2000, 4000])
        );
        Galley = new SimulatedGalley(capacities, inserts, seed);
        Galley.Host.Bus.ErrorRate = Pick([0, 0, 0.02]);
        foreach (var insert in Galley.Inserts.Values)
        {
            insert.Process.SheddingTime = TimeSpan.FromSeconds(Pick([0, 0.5, 3]));
            insert.Process.IsInterruptible = _random.Next(2) == 0;
            ScheduleDemand(insert);
        }

        for (var bursts = _random.Next(2, 9); bursts > 0; bursts--)
        {
            ScheduleFaults();
        }
    }

    public SimulatedGalley Galley { get; }

    public static int FloorOf(InsertPlan insert, bool isLending)
    {
        var (options, power) = (insert.Preset.Options, insert.Preset.Options.Thresholds);
        return insert.IsPrimary && !(isLending && options.Functions.HasFlag(GainFunctions.CentralizedPower))
            ? power.FallbackPower
            : power.StandbyPower;
    }

    public override string ToString() =>
        string.Join('\n', Galley.Inserts.Values.Select(insert => $"{insert.Plan.Installed} on {insert.Plan.Feeder}").Concat(_script));

    private T Pick<T>(IReadOnlyList<T> choices) => choices[_random.Next(choices.Count)];

    private double CriticalSeconds(int choices) =>
        s_criticalSeconds[_random.Next(choices)] * Pick([1, 0.999, 0.6 + (0.8 * _random.NextDouble())]);

    private int Between(int least, int most) => 50 * _random.Next(least / 50, (most / 50) + 1);

    private InsertPlan NewInsert(int device, int feeder)
    {
        var preset = Pick(InsertPreset.All);
        var power = preset.Options.Thresholds;
        var options = preset.Options with
        {
            Thresholds = power with { FallbackPower = Between(power.MinimumPower, power.MaximumPower) },
            Size = Pick([preset.Options.Size, GainSize.Size2]),
            Functions = _random.Next(10) == 0 ? GainFunctions.DataTransfer : preset.Options.Functions,
        };
        return new InsertPlan(device, feeder, preset with { Options = options }, IsPrimary: _random.Next(5) < 2);
    }

    private void ScheduleDemand(SimulatedInsert insert)
    {
        var power = insert.Plan.Preset.Options.Thresholds;
        for (var time = _random.NextDouble() * 20; time < FaultsEnd.TotalSeconds; time += _random.NextDouble() * 40)
        {
            var steps = Enumerable
                .Range(0, _random.Next(1, 4))
                .Select(_ => Pick([power.MaximumPower, Between(power.MinimumPower, power.MaximumPower)]))
                .Select(wanted => new CateringStep(
                    wanted,
                    Pick([power.MinimumPower, wanted]),
                    TimeSpan.FromSeconds(0.1 + (_random.NextDouble() * Pick([3, 40])))
                ))
                .ToList();
            At(time, $"start or stop {insert.Plan.Device}", _random.Next(10) == 0 ? insert.Stop : () => insert.TryStart(steps));
        }
    }

    // Faults come in bursts, since it takes a second one within the first one's detection time to be dangerous.
    private void ScheduleFaults()
    {
        var time = _random.NextDouble() * FaultsEnd.TotalSeconds;
        for (var count = _random.Next(1, 6); count > 0 && time < FaultsEnd.TotalSeconds; count--, time += CriticalSeconds(7))
        {
            var insert = Pick([.. Galley.Inserts.Values]);
            (SimulatedUnit unit, var name) = _random.Next(5) < 2 ? (Galley.Mgcu, "MGCU") : ((SimulatedUnit)insert, $"{insert.Plan.Device}");
            var seconds = Math.Min(CriticalSeconds(Pick([5, s_criticalSeconds.Length])), FaultsEnd.TotalSeconds - time);
            var length = TimeSpan.FromSeconds(seconds);
            switch (_random.Next(12))
            {
                case < 5:
                    At(time, $"power off {name} for {seconds}", () => unit.PowerOff(length));
                    break;
                case < 8:
                    At(time, $"disconnect {name} for {seconds}", () => unit.Disconnect(length));
                    break;
                case < 10:
                    At(time, $"bus-off {name}", unit.BusOff);
                    break;
                case 10:
                    At(
                        time,
                        $"power off all for {seconds}",
                        () => Galley.Inserts.Values.Append<SimulatedUnit>(Galley.Mgcu).ToList().ForEach(each => each.PowerOff(length))
                    );
                    break;
                default:
                    Action<MgcuNode, bool, TimeSpan> set =
                        _random.Next(2) == 0
                            ? (mgcu, isOn, now) => mgcu.SetMaintenance(isOn, now)
                            : (mgcu, isOn, now) => mgcu.SetFeederControl(insert.Plan.Feeder, !isOn, now);
                    At(time, "give up control", () => Galley.Mgcu.Hosted?.Invoke(now => set(Galley.Mgcu.Node!, true, now)));
                    At(time + seconds, "take up control", () => Galley.Mgcu.Hosted?.Invoke(now => set(Galley.Mgcu.Node!, false, now)));
                    break;
            }
        }
    }

    private void At(double seconds, string what, Action action) =>
        Galley.Host.At(
            TimeSpan.FromSeconds(seconds),
            () =>
            {
                _script.Add($"{seconds:0.000} {what}");
                action();
            }
        );
}
