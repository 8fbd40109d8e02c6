namespace Galley.Nodes;

/// <summary>
/// Serves requests in order of arrival. A later one passes only if, by the times that the GAINs gave, it delays no earlier one.
/// A process that asks for more time keeps its power if it is uninterruptible, and otherwise yields it to an earlier request.
/// </summary>
public sealed class ArrivalOrderPolicy : IArbitrationPolicy
{
    /// <inheritdoc/>
    public IEnumerable<PowerDecision> Decide(FeederSnapshot feeder)
    {
        ArgumentNullException.ThrowIfNull(feeder);
        var forecast = new PowerForecast(feeder.FreePower + feeder.Requests.Sum(YieldOf), feeder.Releases);
        int free = feeder.FreePower;
        List<PowerDecision> decisions = [];
        foreach (WaitingRequest request in feeder.Requests)
        {
            decisions.Add(Place(request, forecast, free));
            free -= Math.Max(0, decisions[^1].Power - request.Reserved);
        }

        return decisions;
    }

    private static int YieldOf(WaitingRequest request) => request.Demand.IsInterruptible ? request.Releasable : 0;

    // The forecast counts yielded power as free at once, but it can be granted to another only after its release.
    private static PowerDecision Place(WaitingRequest request, PowerForecast forecast, int free)
    {
        (int device, PowerDemand demand, int reserved) = request;
        int kept = reserved - YieldOf(request);
        foreach (int power in (ReadOnlySpan<int>)[demand.NominalPower, demand.MinimalPower])
        {
            if (power - reserved <= free && forecast.FirstFit(power - kept, demand.TimeAt(power)) == TimeSpan.Zero)
            {
                forecast.Book(power - kept, TimeSpan.Zero, demand.TimeAt(power));
                return new PowerDecision(device, power);
            }
        }

        // A request that has no start in sight books nothing, or it would block the feeder for ever.
        TimeSpan? start = forecast.FirstFit(demand.MinimalPower - kept, demand.MinimalTime);
        if (start is { } booked)
        {
            forecast.Book(demand.MinimalPower - kept, booked, demand.MinimalTime);
        }

        return new PowerDecision(device, 0, start);
    }
}
