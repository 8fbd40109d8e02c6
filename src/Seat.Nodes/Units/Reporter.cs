namespace Seat.Nodes;

/// <summary>Sends a unit's status and faults: when asked, when they change, and the status by period.</summary>
internal sealed class Reporter(UnitNode unit, UnitLink link)
{
    private byte[]? _status;
    private HashSet<int> _faults = [];

    /// <summary>When the status is next due, changed or not.</summary>
    public TimeSpan? Deadline { get; private set; }

    private static TimeSpan Period => LruStatus.Period.GetValueOrDefault();

    public void Start() => Deadline = unit.Now + Period;

    public void Stop() => (_status, _faults, Deadline) = (null, [], null);

    public void OweStatus() => Deadline = Deadline is null ? null : unit.Now;

    public void SendActiveFaults()
    {
        // A fault that has just cleared would otherwise stay active in the IFE node's picture.
        SendChangedFaults();
        _faults = [.. unit.Equipment.ActiveFaults];
        Send(_faults.Order().Select(code => (code, FaultState.Active)));
    }

    public void SendStatus(StatusTable table)
    {
        (byte[] asked, byte[] whole) = (unit.MakeStatus(table), unit.MakeStatus(StatusTable.All));
        link.Send(asked);
        bool isFirst = _status is null;
        if (isFirst || asked.SequenceEqual(whole))
        {
            (_status, Deadline) = (whole, unit.Now + Period);
        }

        // The first status is the last step of the initialization (4.1.4).
        if (isFirst)
        {
            unit.OnOperating(link.Current!);
        }
    }

    public void Advance()
    {
        if (Deadline <= unit.Now || (_status is not null && !_status.SequenceEqual(unit.MakeStatus(StatusTable.All))))
        {
            SendStatus(StatusTable.All);
        }

        SendChangedFaults();
    }

    private void SendChangedFaults()
    {
        if (_status is not null && !_faults.SetEquals(unit.Equipment.ActiveFaults))
        {
            HashSet<int> changed = _faults;
            _faults = [.. unit.Equipment.ActiveFaults];
            changed.SymmetricExceptWith(_faults);
            Send(changed.Order().Select(code => (code, _faults.Contains(code) ? FaultState.Active : FaultState.Inactive)));
        }
    }

    private void Send(IEnumerable<(int Code, FaultState State)> faults)
    {
        foreach (byte[] message in unit.MakeFaultReports(faults))
        {
            link.Send(message);
        }
    }
}
