namespace Galley.Nodes;

/// <summary>Subjects, such as feeders or sensors, that share one identifier and so take turns. None waits twice, so the queue is bounded.</summary>
internal sealed class Turns(Transmitter transmitter, CanId id, Func<int, CanFrame?> make)
{
    private readonly Queue<int> _waiting = new();
    private int? _current;

    public void Add(int subject)
    {
        if (!_waiting.Contains(subject))
        {
            _waiting.Enqueue(subject);
        }

        transmitter.Post(id, Make, OnDelivered);
    }

    // A frame that was withdrawn is made again, for the same subject.
    private CanFrame? Make(TimeSpan now)
    {
        _current ??= _waiting.TryDequeue(out int next) ? next : null;
        return _current is int subject ? make(subject) : null;
    }

    private void OnDelivered(TimeSpan now)
    {
        _current = null;
        if (_waiting.Count > 0)
        {
            transmitter.Post(id, Make, OnDelivered);
        }
    }
}
