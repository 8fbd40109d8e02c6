namespace Galley.Nodes.Simulation;

/// <summary>A part of a catering cycle. With less than its full power it takes longer, in proportion.</summary>
/// <param name="Power">The VA that it would like.</param>
/// <param name="MinimalPower">The least VA that it can work with.</param>
/// <param name="Time">How long it takes at full power. Null is until it is stopped.</param>
public readonly record struct CateringStep(int Power, int MinimalPower, TimeSpan? Time);

/// <summary>A catering process that works through steps, and keeps its progress over a power interrupt.</summary>
/// <param name="standbyPower">The VA that the insert draws when it is idle.</param>
public sealed class SimulatedProcess(int standbyPower) : ICateringProcess
{
    private readonly List<CateringStep> _steps = [];
    private TimeSpan _now;
    private int _limit;
    private (int Power, TimeSpan Until)? _lingering;

    /// <summary>Raised with the time whenever <see cref="PowerDraw"/> or <see cref="IsWaiting"/> changes.</summary>
    public event Action<TimeSpan>? Changed;

    /// <summary>How long the load takes to fall when it is told to.</summary>
    public TimeSpan SheddingTime { get; set; }

    /// <summary>Whether a pause does no harm.</summary>
    public bool IsInterruptible { get; set; }

    /// <summary>How many cycles have been started.</summary>
    public int CyclesStarted { get; private set; }

    /// <summary>How many cycles have run to their end.</summary>
    public int CyclesDone { get; private set; }

    /// <summary>Whether it has a cycle and no power for it.</summary>
    public bool IsWaiting { get; private set; }

    /// <inheritdoc/>
    public int PowerDraw { get; private set; }

    /// <inheritdoc/>
    public PowerDemand? Demand =>
        _steps is [CateringStep step, ..]
            ? new PowerDemand(
                step.Power,
                step.Time,
                step.MinimalPower,
                step.Time * ((double)step.Power / step.MinimalPower),
                IsInterruptible
            )
            : null;

    /// <inheritdoc/>
    public TimeSpan? Deadline => Deadlines.Earliest(StepEnd, _lingering?.Until);

    private int Working => _steps is [CateringStep step, ..] && _limit >= step.MinimalPower ? Math.Min(_limit, step.Power) : 0;

    private TimeSpan? StepEnd =>
        Working > 0 && _steps[0].Time is { } left ? _now + new TimeSpan(Math.Max(1, left.Ticks * _steps[0].Power / Working)) : null;

    /// <summary>Starts a cycle, unless one is running.</summary>
    public bool TryStart(IEnumerable<CateringStep> steps, TimeSpan now)
    {
        Advance(now);
        if (_steps.Count > 0)
        {
            return false;
        }

        _steps.AddRange(steps);
        CyclesStarted++;
        Advance(now);
        return true;
    }

    /// <summary>Draws nothing at all until the next <see cref="Advance"/>, and then no more than standby power.</summary>
    public void LosePower(TimeSpan now)
    {
        Advance(now);
        (_limit, _lingering) = (0, null);
        Show(0);
    }

    /// <inheritdoc/>
    public void Advance(TimeSpan now)
    {
        while (StepEnd is { } end && end <= now)
        {
            _now = end;
            _steps.RemoveAt(0);
            CyclesDone += _steps.Count == 0 ? 1 : 0;
        }

        if (Working > 0)
        {
            _steps[0] = _steps[0] with { Time = _steps[0].Time - ((now - _now) * ((double)Working / _steps[0].Power)) };
        }

        _now = now;
        _lingering = _lingering?.Until > now ? _lingering : null;
        Show(Math.Max(Math.Max(standbyPower, Working), _lingering?.Power ?? 0));
    }

    /// <inheritdoc/>
    public void Limit(int power, TimeSpan now) => Change(() => _limit = power, now);

    /// <inheritdoc/>
    public void Abort(TimeSpan now) => Change(_steps.Clear, now);

    private void Change(Action change, TimeSpan now)
    {
        Advance(now);
        int before = Working;
        change();
        if (Working < before && SheddingTime > TimeSpan.Zero)
        {
            _lingering = (PowerDraw, _lingering?.Until ?? now + SheddingTime);
        }

        Advance(now);
    }

    private void Show(int draw)
    {
        bool isWaiting = _steps.Count > 0 && Working == 0;
        if ((draw, isWaiting) != (PowerDraw, IsWaiting))
        {
            (PowerDraw, IsWaiting) = (draw, isWaiting);
            Changed?.Invoke(_now);
        }
    }
}
