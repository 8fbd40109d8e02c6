namespace Galley.Nodes;

/// <summary>The formulas under tables 3-2 and 3-7.</summary>
internal sealed record PresenceRule(TimeSpan PulseTimeout, int Increment, int Decrement, int Threshold)
{
    public TimeSpan AbsenceTime => PulseTimeout * (Increment * Threshold);

    public TimeSpan EstablishedTime => PulseTimeout * (Decrement * Threshold);
}

internal sealed class PeerPresence(PresenceRule rule) : Presence
{
    private readonly Queue<TimeSpan> _pulses = new();

    public bool IsPresent => State == PresenceState.Present;

    public void Hear(TimeSpan now)
    {
        _pulses.Enqueue(now);
        if (_pulses.Count > rule.Threshold)
        {
            _pulses.Dequeue();
        }

        OnPulse(now);
    }

    protected override bool Established() => _pulses.Count == rule.Threshold && Now - _pulses.Peek() <= rule.EstablishedTime;

    protected override TimeSpan AbsenceTime() => rule.AbsenceTime;
}
