using CanSpecGen.Runtime.Buses;
using Microsoft.Extensions.Logging;

namespace CanSpecGen.Runtime.Hosting;

/// <summary>The controller that a <see cref="NodeDriver"/> works.</summary>
internal interface IController
{
    void SetFilters(IReadOnlyList<CanFilter> filters);

    void Send(CanFrame frame);

    /// <summary>Gives up the frame being sent. The driver is then told how the sending ended.</summary>
    void Withdraw();

    void Restart();
}

/// <summary>All that the two hosts have in common: feeding the mailbox, withdrawing old frames, and recovering from bus-off.</summary>
internal sealed partial class NodeDriver(string name, ICanNode node, IController controller, ILogger logger)
{
    private TimeSpan? _frameExpires;
    private TimeSpan? _restartAt;
    private bool _isSending;
    private bool _isBusOff;

    /// <summary>Once this is set the node is not called again, even from a call that is under way.</summary>
    public bool IsStopped { get; set; }

    public TimeSpan? Deadline => IsStopped ? null : Deadlines.Earliest(node.Deadline, _frameExpires, _restartAt);

    public void Start(TimeSpan now)
    {
        node.Advance(now);
        controller.SetFilters(node.Filters);
        Feed(now);
    }

    public void Advance(TimeSpan now)
    {
        if (_frameExpires <= now)
        {
            _frameExpires = null;
            LogFrameWithdrawn(name, now);
            controller.Withdraw();
        }

        if (_restartAt <= now)
        {
            _restartAt = null;
            LogRestart(name, now);
            controller.Restart();
        }

        if (!IsStopped)
        {
            node.Advance(now);
            Feed(now);
        }
    }

    public void OnReceived(in CanFrame frame, TimeSpan now)
    {
        if (!IsStopped)
        {
            node.Receive(frame, now);
            Feed(now);
        }
    }

    public void OnSendEnded(bool isDelivered, TimeSpan now)
    {
        (_isSending, _frameExpires) = (false, null);
        if (!IsStopped)
        {
            node.OnSendEnded(isDelivered, now);
            Feed(now);
        }
    }

    public void OnStatus(BusStatus status, TimeSpan now)
    {
        if (IsStopped)
        {
            return;
        }

        bool wasBusOff = _isBusOff;
        _isBusOff = status.State == BusState.BusOff;
        node.OnBusStatus(status);
        if (!_isBusOff)
        {
            // Some controllers recover by themselves.
            _restartAt = null;
        }
        else if (!wasBusOff)
        {
            _restartAt = Deadlines.After(now, node.BusOffRecoveryTime);
            LogBusOff(name, now, node.BusOffRecoveryTime);
        }

        Feed(now);
    }

    private void Feed(TimeSpan now)
    {
        if (!IsStopped && !_isSending && !_isBusOff && node.TryTakeFrame(now, out CanFrame frame))
        {
            (_isSending, _frameExpires) = (true, Deadlines.After(now, node.FrameLifetime));
            controller.Send(frame);
        }
    }

    [LoggerMessage(LogLevel.Warning, "{Node} is bus-off at {Time}, and restarts its controller in {Delay}.")]
    private partial void LogBusOff(string node, TimeSpan time, TimeSpan delay);

    [LoggerMessage(LogLevel.Information, "{Node} restarts its controller at {Time}.")]
    private partial void LogRestart(string node, TimeSpan time);

    [LoggerMessage(LogLevel.Debug, "{Node} withdraws a frame at {Time}, as the bus did not take it.")]
    private partial void LogFrameWithdrawn(string node, TimeSpan time);
}
