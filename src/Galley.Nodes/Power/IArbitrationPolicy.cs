namespace Galley.Nodes;

/// <summary>Decides who gets a feeder's free power. The MGCU checks each decision, so no policy can overload a feeder.</summary>
public interface IArbitrationPolicy
{
    /// <summary>Decides on the requests, in the order in which the grants are to be made. A request that is left out waits.</summary>
    IEnumerable<PowerDecision> Decide(FeederSnapshot feeder);
}

/// <summary>A feeder as a policy sees it.</summary>
/// <param name="Feeder">The feeder's id.</param>
/// <param name="FreePower">The VA that are reserved for nobody.</param>
/// <param name="Requests">The requests, in order of arrival.</param>
/// <param name="Releases">The power that is expected back. Nothing is known of what is held indefinitely.</param>
public sealed record FeederSnapshot(
    int Feeder,
    int FreePower,
    IReadOnlyList<WaitingRequest> Requests,
    IReadOnlyList<ExpectedRelease> Releases
);

/// <summary>A request for power.</summary>
/// <param name="Device">Who asks.</param>
/// <param name="Demand">For what.</param>
/// <param name="Reserved">The VA that are already reserved for it. A grant takes only the rest from the free power.</param>
public readonly record struct WaitingRequest(int Device, PowerDemand Demand, int Reserved)
{
    /// <summary>The part of <see cref="Reserved"/> that it holds from an earlier grant, and gives back if it is denied.</summary>
    public int Releasable { get; init; }
}

/// <summary>Power that a GAIN has said it will give back.</summary>
/// <param name="Power">How many VA.</param>
/// <param name="After">In how long.</param>
public readonly record struct ExpectedRelease(int Power, TimeSpan After);

/// <summary>The answer to a request.</summary>
/// <param name="Device">Who asked.</param>
/// <param name="Power">The request's nominal power, its minimal power, or 0 to make it wait.</param>
/// <param name="Wait">For 0, when power is expected, if that is known.</param>
public readonly record struct PowerDecision(int Device, int Power, TimeSpan? Wait = null);
