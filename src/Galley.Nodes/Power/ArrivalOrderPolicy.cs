namespace Galley.Nodes;

/// <summary>
/// Serves requests in order of arrival. A later one passes only if, by the times that the GAINs gave, it delays no earlier one.
/// An uninterruptible process that asks only for more time keeps its power.
/// </summary>
public sealed class ArrivalOrderPolicy : IArbitrationPolicy
{
    /// <inheritdoc/>
    public IEnumerable<PowerDecision> Decide(FeederSnapshot feeder)
    {
        ArgumentNullException.ThrowIfNull(feeder);
        var forecast = new PowerForecast(feeder.FreePower, feeder.Releases);
        return [.. feeder.Requests.OrderByDescending(IsRenewal).Select(request => Place(request, forecast))];
    }

    private static bool IsRenewal(WaitingRequest request) =>
        !request.Demand.IsInterruptible && request.Demand.MinimalPower <= request.Reserved;

    private static PowerDecision Place(WaitingRequest request, PowerForecast forecast)
    {
        (int device, PowerDemand demand, int reserved) = request;
        foreach (int power in (ReadOnlySpan<int>)[demand.NominalPower, demand.MinimalPower])
        {
            if (forecast.FirstFit(power - reserved, demand.TimeAt(power)) == TimeSpan.Zero)
            {
                forecast.Book(power - reserved, TimeSpan.Zero, demand.TimeAt(power));
                return new PowerDecision(device, power);
            }
        }

        // A request that has no start in sight books nothing, or it would block the feeder for ever.
        TimeSpan? start = forecast.FirstFit(demand.MinimalPower - reserved, demand.MinimalTime);
        if (start is { } booked)
        {
            forecast.Book(demand.MinimalPower - reserved, booked, demand.MinimalTime);
        }

        return new PowerDecision(device, 0, start);
    }
}
