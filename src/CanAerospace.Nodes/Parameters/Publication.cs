namespace CanAerospace.Nodes;

/// <summary>Sends one parameter in its slot and, if so asked, whenever it changes.</summary>
internal sealed class Publication(AerospaceNode node, Slot slot, Func<TimeSpan, CanFrame?> read, bool onChange)
{
    private TimeSpan? _scheduleStart;
    private TimeSpan? _due;
    private CanFrame? _latest;
    private int _messageCode;

    /// <summary>Posts the parameter if it is due, and returns when it next needs the time.</summary>
    public TimeSpan Advance(TimeSpan now, TimeSpan scheduleStart)
    {
        // The value that it begins with is no change, and waits for the slot.
        _latest = _scheduleStart is null && onChange ? read(now) : _latest;
        if (_scheduleStart != scheduleStart)
        {
            (_scheduleStart, _due) = (scheduleStart, FirstFrom(now, scheduleStart + slot.Offset, slot.Period));
        }

        bool isDue = Deadlines.TakeDue(ref _due, slot.Period, now);
        if ((isDue || onChange) && read(now) is { } frame && (isDue || frame != _latest))
        {
            _latest = frame;
            node.Outbox.Post(
                frame.Id,
                new Posting(time => Make(frame.Id, time), InhibitTime: TimeSpan.Zero) { OnDelivered = _ => Delivered(frame.Id) }
            );
        }

        TimeSpan due = _due.GetValueOrDefault();
        TimeSpan nextLook = onChange ? FirstFrom(now + new TimeSpan(1), scheduleStart, Schedule.MinorFrame) : due;
        return nextLook < due ? nextLook : due;
    }

    private static TimeSpan FirstFrom(TimeSpan now, TimeSpan first, TimeSpan period) =>
        now <= first ? first : first + new TimeSpan((((now - first).Ticks + period.Ticks - 1) / period.Ticks) * period.Ticks);

    // A frame that has had to wait is read again, so that nothing stale is sent.
    private CanFrame? Make(CanId id, TimeSpan now)
    {
        if (read(now) is not { } frame || frame.Id != id)
        {
            return null;
        }

        _latest = frame;
        return Frames.Stamped(frame, node.NodeId, _messageCode);
    }

    private void Delivered(CanId id)
    {
        _messageCode = Frames.NextCode(_messageCode);
        node.NoteSender(id, node.NodeId);
    }
}
