using CanSpecGen.Runtime.Buses;

namespace Galley.Nodes;

/// <summary>The slow periodic jobs of every node: its health message, and the power-on time of block 6.</summary>
internal sealed class Housekeeping(ConfigurationBlocks blocks, Action postHealth)
{
    private static readonly TimeSpan s_healthPeriod = PhsmGain.Period.GetValueOrDefault();
    private static readonly TimeSpan s_minute = TimeSpan.FromMinutes(1);

    private TimeSpan? _healthDue;
    private TimeSpan? _minuteDue;

    public BusStatus Bus { get; set; }

    public TimeSpan? Deadline => Deadlines.Earliest(_healthDue, _minuteDue);

    public (int Receive, int Transmit, int Acknowledge) Errors =>
        (Bus.ReceiveErrors, Bus.TransmitErrors, Math.Min(Bus.AcknowledgeErrors, ushort.MaxValue));

    public void Advance(TimeSpan now)
    {
        _healthDue ??= now + s_healthPeriod;
        _minuteDue ??= now + s_minute;
        if (Deadlines.TakeDue(ref _healthDue, s_healthPeriod, now))
        {
            postHealth();
        }

        if (Deadlines.TakeDue(ref _minuteDue, s_minute, now))
        {
            blocks.CountUse(cycles: 0, minutes: 1);
        }
    }
}
