using CanSpecGen.Runtime.Buses;
using Microsoft.Extensions.Logging;
using Microsoft.Extensions.Logging.Abstractions;

namespace CanSpecGen.Runtime.Hosting;

/// <summary>Runs nodes on a virtual bus in simulated time, as fast as it can. The same seed and the same calls give the same run.</summary>
/// <param name="bitrate">The bus's bits a second.</param>
/// <param name="seed">Seeds the bus's noise.</param>
/// <param name="logger">Where the host logs.</param>
public sealed class SimulatedHost(int bitrate, int seed = 0, ILogger? logger = null)
{
    private readonly PriorityQueue<Action, (TimeSpan Time, long Order)> _agenda = new();
    private long _scheduled;
    private bool _isRunning;

    /// <summary>The bus.</summary>
    public VirtualBus Bus { get; } = new(bitrate, seed);

    /// <summary>The simulated time. It starts at zero.</summary>
    public TimeSpan Now { get; private set; }

    /// <summary>When the next action or node is due.</summary>
    internal TimeSpan? NextDue => _agenda.TryPeek(out _, out (TimeSpan Time, long) next) ? next.Time : null;

    /// <summary>Puts a node on the bus and starts it now.</summary>
    public HostedNode Add(string name, ICanNode node) => new(this, name, node, logger ?? NullLogger.Instance);

    /// <summary>Runs an action at a time. Actions for one time run in the order of these calls.</summary>
    public void At(TimeSpan time, Action action)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(time, Now);
        _agenda.Enqueue(action, (time, _scheduled++));
    }

    /// <summary>Lets this much time pass.</summary>
    public void Run(TimeSpan duration)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(duration, TimeSpan.Zero);
        if (_isRunning)
        {
            throw new InvalidOperationException("The host is already running. Use At for what is to happen later.");
        }

        _isRunning = true;
        try
        {
            RunUntil(Now + duration);
        }
        finally
        {
            _isRunning = false;
        }
    }

    private void RunUntil(TimeSpan end)
    {
        while (true)
        {
            // All that is due at one instant happens first, so that the frames it brings compete for the bus.
            TimeSpan? due = NextDue;
            if (due != Now)
            {
                Bus.Arbitrate(Now);
                due = NextDue;
            }

            if (Deadlines.Earliest(Bus.BusyUntil, due) is not { } time || time > end)
            {
                break;
            }

            Now = time;
            if (Bus.BusyUntil == time)
            {
                Bus.Complete(time);
            }
            else
            {
                _agenda.Dequeue()();
            }
        }

        Now = end;
    }
}
