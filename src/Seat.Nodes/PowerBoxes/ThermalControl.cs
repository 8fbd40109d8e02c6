namespace Seat.Nodes;

/// <summary>Runs the fan and sheds outlets by the thermal limits.</summary>
internal sealed class ThermalControl
{
    private bool _isWarm;
    private TimeSpan? _lastShedding;

    /// <summary>The document gives no defaults.</summary>
    public TemperatureControl Limits { get; private set; } =
        new()
        {
            LoadShedLimit = 85,
            LoadReconnectLimit = 70,
            FanOnLimit = 55,
            FanOffLimit = 45,
            LoadShedInterval = 1,
        };

    public FanCommand FanMode { get; set; } = FanCommand.Automatic;

    public bool IsFanOn => FanMode == FanCommand.ForcedOn || (FanMode == FanCommand.Automatic && _isWarm);

    public Outlets Shed { get; private set; }

    /// <summary>Refuses limits that would switch on and off at one temperature.</summary>
    public bool TrySet(TemperatureControl limits)
    {
        bool isSound = limits.LoadReconnectLimit < limits.LoadShedLimit && limits.FanOffLimit < limits.FanOnLimit;
        Limits = isSound ? limits : Limits;
        return isSound;
    }

    /// <summary>At the shedding limit one loaded outlet goes in each interval, AC first. All come back at the reconnect limit.</summary>
    public void Advance(int temperature, Outlets loaded, TimeSpan now)
    {
        _isWarm = temperature >= Limits.FanOnLimit || (_isWarm && temperature > Limits.FanOffLimit);
        if (temperature <= Limits.LoadReconnectLimit)
        {
            (Shed, _lastShedding) = (Outlets.None, null);
        }

        while (
            temperature >= Limits.LoadShedLimit
            && (int)(loaded & ~Shed) is not 0 and int left
            && (_lastShedding is null || now - _lastShedding >= TimeSpan.FromMinutes(Limits.LoadShedInterval))
        )
        {
            (Shed, _lastShedding) = (Shed | (Outlets)(1 << int.TrailingZeroCount(left)), now);
        }
    }
}
