namespace Galley.Nodes;

/// <summary>What the MGCU must allow for one GAIN, and what that GAIN has asked for.</summary>
internal sealed class PowerAccount(int device, InstalledInsert? installed)
{
    private GainPowerThresholds? _thresholds;
    private StaGain? _status;

    public int Device => device;

    public int Feeder { get; set; }

    /// <summary>Whether it may be sent a PBM (NSD350-V-25-36-634).</summary>
    public bool HasPowerControl { get; set; }

    /// <summary>The power that it may be drawing, or 0 if that is only standby power.</summary>
    public int Held { get; set; }

    /// <summary>Whether its fallback power is free for others.</summary>
    public bool IsLending { get; set; }

    /// <summary>Whether it has been told to shed and has not confirmed that.</summary>
    public bool IsShedding => RepeatShedAt is not null;

    /// <summary>Until when a STA_GAIN may have crossed a grant.</summary>
    public TimeSpan GrantSettlesAt { get; set; }

    /// <summary>Counts the PBMs posted, so that the delivery of an old one is not taken for the latest.</summary>
    public long Answers { get; set; }

    /// <summary>Its last life pulse or grant, or the MGCU's start.</summary>
    public TimeSpan LastContact { get; set; }

    /// <summary>When it counts as silent, unless it is heard first.</summary>
    public TimeSpan? SilentAt { get; set; }

    public TimeSpan? RepeatShedAt { get; set; }

    public TimeSpan? ExpectedRelease { get; set; }

    public PowerDemand? Request { get; set; }

    /// <summary>Its place in the queue, which it keeps over repeated requests until it is seen to run.</summary>
    public long? Ticket { get; set; }

    public bool IsUnanswered { get; set; }

    /// <summary>What is reserved for it whatever it is doing. Without thresholds, STA_GAIN gives an upper bound.</summary>
    public int Floor =>
        IsPrimary && !IsLending ? _thresholds?.FallbackPower ?? InstalledFallback ?? ReportedFallback : Standby.GetValueOrDefault();

    public int Reserved => Math.Max(Floor, Held);

    public bool CanShed => HasPowerControl && Held > Floor && _status?.Mode != GainMode.Workshop;

    private bool IsPrimary => _status?.Primary ?? InstalledFallback is not null;

    private int? InstalledFallback => installed?.FallbackPower;

    private int ReportedFallback => _status?.FallbackPower.GetValueOrDefault() ?? 0;

    private int? Standby => _thresholds?.StandbyPower ?? installed?.StandbyPower ?? (IsPrimary ? null : ReportedFallback);

    public void Learn(GainPowerThresholds thresholds) => _thresholds = thresholds;

    public void Learn(StaGain status, TimeSpan now)
    {
        // After a pin error a GAIN reports a secondary on feeder 0 (NSD350-V-25-36-418 and -419), but it is still where it was.
        if (status is { State: GainState.Error, Feeder: 0, Primary: false })
        {
            status = status with { Feeder = Feeder, Primary = IsPrimary };
        }

        _status = status;
        (Feeder, HasPowerControl, LastContact) = (status.Feeder, status.Functions.HasFlag(GainFunctions.CentralizedPower), now);

        // The field's 50 VA steps hide standby power, so the state tells a small claim from none.
        int claim = status.UsedPower.GetValueOrDefault();
        bool isStandby =
            status.State is not (GainState.On or GainState.Waiting) && claim <= PowerDemand.RoundUp(Standby.GetValueOrDefault());
        claim = isStandby ? 0 : claim;
        if (now >= GrantSettlesAt)
        {
            Held = claim;
            ExpectedRelease = status.RemainingTime.HasValue ? now + TimeSpan.FromSeconds(status.RemainingTime.Value) : null;
        }

        Held = Math.Max(Held, claim);
        if (status.Mode != GainMode.Centralized || status.State is not (GainState.Interrupted or GainState.Waiting))
        {
            (Request, Ticket) = (null, null);
        }
    }
}
