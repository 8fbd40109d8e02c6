using CanSpecGen.Runtime.Storage;

namespace Galley.Nodes.Simulation;

/// <summary>A piece of equipment in a <see cref="SimulatedGalley"/>. Its store outlasts its nodes. Faults may overlap, and then last until the last ends.</summary>
public abstract class SimulatedUnit
{
    private readonly string _name;
    private TimeSpan? _offSince;
    private (TimeSpan From, TimeSpan To)? _dip;
    private int _powerCuts = 1;
    private int _disconnections;

    private protected SimulatedUnit(SimulatedHost host, string name, TimeSpan startsAt)
    {
        (Host, _name) = (host, name);
        host.At(startsAt, RestorePower);
    }

    /// <summary>Its non-volatile memory.</summary>
    public MemoryStore Store { get; } = new();

    /// <summary>Its place on the bus, while it has power.</summary>
    public HostedNode? Hosted { get; private set; }

    private protected SimulatedHost Host { get; }

    /// <summary>Takes its power away from now, for a time or for good. It returns false if the unit rides through that.</summary>
    public bool PowerOff(TimeSpan? duration)
    {
        // Dips that touch are one interrupt.
        (TimeSpan from, TimeSpan to) = _dip?.To >= Host.Now ? _dip.Value : (Host.Now, Host.Now);
        if (Host.Now + duration is { } end && end - from <= PowerTimes.RideThrough && (Hosted is not null || _offSince is null))
        {
            _dip = (from, end > to ? end : to);
            return false;
        }

        if (_powerCuts++ == 0)
        {
            Hosted?.Remove();
            (Hosted, _offSince) = (null, from);
            OnPowerLost();
        }

        After(duration, RestorePower);
        return true;
    }

    /// <summary>Unplugs it from the bus, but not from its power, for a time or for good.</summary>
    public void Disconnect(TimeSpan? duration)
    {
        Plug(+1);
        After(duration, () => Plug(-1));
    }

    /// <summary>Puts its controller bus-off.</summary>
    public void BusOff() => Hosted?.Port.ForceBusOff();

    private protected abstract ICanNode PowerUp(TimeSpan? timeWithoutPower);

    private protected abstract void OnPowerLost();

    private void RestorePower()
    {
        if (--_powerCuts == 0)
        {
            Hosted = Host.Add(_name, PowerUp(Host.Now - _offSince));
            Plug(0);
        }
    }

    private void Plug(int change)
    {
        _disconnections += change;
        Hosted?.Port.IsConnected = _disconnections == 0;
    }

    private void After(TimeSpan? duration, Action action)
    {
        if (Host.Now + duration is { } time)
        {
            Host.At(time, action);
        }
    }
}
