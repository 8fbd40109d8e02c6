namespace Seat.Nodes;

/// <summary>How an update of a key or a trust chain has ended.</summary>
public enum UpdateOutcome
{
    /// <summary>The unit has it.</summary>
    Updated,

    /// <summary>The IFE node has no valid key that is newer than the unit's.</summary>
    NoNewerKey,

    /// <summary>The unit reported a failure, and keeps what it had.</summary>
    Refused,

    /// <summary>The program has called it off, the aircraft is no longer parked, or the IFE node has stopped.</summary>
    CalledOff,

    /// <summary>The unit did not confirm it within two minutes.</summary>
    TimedOut,

    /// <summary>The unit has failed authentication three times.</summary>
    LockedOut,
}

/// <summary>A technician's trigger. It runs out, since weak keys are accepted for as long as it lasts.</summary>
internal sealed class PendingUpdate(IfeNode ife, IPAddress unit, string subject)
{
    private static readonly TimeSpan s_life = TimeSpan.FromMinutes(2);

    private TaskCompletionSource<UpdateOutcome>? _outcome;

    public bool IsWaiting => _outcome is not null;

    public TimeSpan? Deadline { get; private set; }

    /// <summary>What is to be sent, if that is known from the start.</summary>
    public byte[]? Message { get; private set; }

    /// <summary>The revision of the key that was last sent.</summary>
    public string? SentRevision { get; set; }

    public Task<UpdateOutcome> Start(byte[]? message)
    {
        if (IsWaiting || !ife.FlightMode.FlightPhase.IsParked())
        {
            string cause = IsWaiting
                ? "an update of it is under way"
                : $"the flight phase is {ife.FlightMode.FlightPhase}, and the aircraft must be parked";
            ife.Logger.NotUpdated(subject, unit, cause);
            throw new InvalidOperationException($"The {subject} of {unit} cannot be updated: {cause}.");
        }

        ife.Logger.UpdateTriggered(subject, unit);
        (Message, SentRevision, Deadline) = (message, null, ife.Now + s_life);
        _outcome = new TaskCompletionSource<UpdateOutcome>(TaskCreationOptions.RunContinuationsAsynchronously);
        return _outcome.Task;
    }

    public void Advance(IfeConnectionState state)
    {
        UpdateOutcome? outcome =
            state == IfeConnectionState.LockedOut ? UpdateOutcome.LockedOut
            : !ife.FlightMode.FlightPhase.IsParked() ? UpdateOutcome.CalledOff
            : Deadline <= ife.Now ? UpdateOutcome.TimedOut
            : null;
        if (outcome is { } ended)
        {
            End(ended);
        }
    }

    public void End(UpdateOutcome outcome)
    {
        if (_outcome is null)
        {
            return;
        }

        if (outcome == UpdateOutcome.Updated)
        {
            ife.Logger.Updated(subject, unit);
        }
        else
        {
            ife.Logger.NotUpdated(subject, unit, Explain(outcome));
        }

        _outcome.SetResult(outcome);
        (_outcome, Deadline) = (null, null);
    }

    private static string Explain(UpdateOutcome outcome) =>
        outcome switch
        {
            UpdateOutcome.NoNewerKey => "there is no newer valid key",
            UpdateOutcome.Refused => "the unit reports a failure",
            UpdateOutcome.CalledOff => "it was called off, or the aircraft is no longer parked",
            UpdateOutcome.TimedOut => "the unit did not confirm it within two minutes",
            _ => "the unit is locked out",
        };
}
