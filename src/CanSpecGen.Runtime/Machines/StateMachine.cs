namespace CanSpecGen.Runtime;

/// <summary>
/// Runs a generated state table. It reads no clock: every call is given the time. An event that an action
/// raises waits until the transition in progress is complete. An instance is for one thread at a time.
/// </summary>
/// <typeparam name="TState">The table's states.</typeparam>
/// <typeparam name="TEvent">The table's events.</typeparam>
public abstract class StateMachine<TState, TEvent>
    where TState : struct, Enum
    where TEvent : struct, Enum
{
    private readonly Queue<TEvent> _raisedByActions = new();
    private readonly TEvent _timeout;
    private bool _isStarted;
    private bool _isBusy;

    /// <summary>Makes a machine that waits in its initial state until it is first given the time.</summary>
    protected StateMachine(TState initial, TEvent timeout)
    {
        State = initial;
        _timeout = timeout;
    }

    /// <summary>The current state.</summary>
    public TState State { get; private set; }

    /// <summary>When the current state times out, if it does. Call <see cref="Advance"/> then.</summary>
    public TimeSpan? Deadline { get; private set; }

    /// <summary>The time of the transition in progress. For a timeout, the time that it fell due.</summary>
    protected TimeSpan Now { get; private set; }

    /// <summary>Fires every timeout that is due by <paramref name="now"/>. The first call enters the initial state.</summary>
    public void Advance(TimeSpan now)
    {
        if (_isBusy)
        {
            return;
        }

        if (!_isStarted)
        {
            _isStarted = true;
            Run(null, now);
        }

        while (Deadline is { } due && due <= now)
        {
            Deadline = null;
            Run(_timeout, due);
        }
    }

    /// <summary>Puts the machine in a stored state and starts that state's timeout. No action runs.</summary>
    protected void Restore(TState state, TimeSpan now)
    {
        _isStarted = true;
        State = state;
        Now = now;
        StartTimeout();
    }

    /// <summary>Fires due timeouts, then the event.</summary>
    /// <returns>Whether a transition took the event. It is false for an event that has to wait.</returns>
    protected bool Fire(TEvent trigger, TimeSpan now)
    {
        if (_isBusy)
        {
            _raisedByActions.Enqueue(trigger);
            return false;
        }

        Advance(now);
        return Run(trigger, now);
    }

    /// <summary>Completes a transition: sets the state, starts its timeout and runs its entry actions.</summary>
    protected void MoveTo(TState state, TEvent trigger)
    {
        TState previous = State;
        State = state;
        EnterCurrentState();
        OnTransition(previous, trigger);
    }

    /// <summary>Called after each transition that names a target state, once <see cref="State"/> is that state.</summary>
    protected virtual void OnTransition(TState previous, TEvent trigger) { }

    /// <summary>Takes the first row of the table that fits the state and the event.</summary>
    protected abstract bool TakeTransition(TEvent trigger);

    /// <summary>Runs the entry actions of <see cref="State"/>.</summary>
    protected abstract void RunEntryActions();

    /// <summary>How long the machine may stay in <see cref="State"/>.</summary>
    protected abstract TimeSpan? GetTimeout();

    private bool Run(TEvent? trigger, TimeSpan now)
    {
        _isBusy = true;
        Now = now;
        try
        {
            bool isTaken = trigger is { } first && TakeTransition(first);
            if (trigger is null)
            {
                EnterCurrentState();
            }

            while (_raisedByActions.TryDequeue(out TEvent next))
            {
                TakeTransition(next);
            }

            return isTaken;
        }
        finally
        {
            _raisedByActions.Clear();
            _isBusy = false;
        }
    }

    private void EnterCurrentState()
    {
        StartTimeout();
        RunEntryActions();
    }

    private void StartTimeout()
    {
        TimeSpan? timeout = GetTimeout();

        // A state that re-enters itself after no time would never let Advance return.
        Deadline =
            timeout <= TimeSpan.Zero
                ? throw new InvalidOperationException($"The timeout of state {State} must be above zero, but is {timeout}.")
                : Now + timeout;
    }
}
