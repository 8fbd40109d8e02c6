namespace Seat.Nodes;

/// <summary>A seat actuator controller (SAC), with the messages of ARINC 854, 7.1.</summary>
public sealed class SeatActuatorController : UnitNode
{
    private readonly ISeatEquipment _equipment;
    private readonly HoldWatch<(int Seat, SeatCommand Command)> _motions;

    /// <param name="options">How it is made and installed.</param>
    /// <param name="equipment">Its hardware.</param>
    /// <param name="store">Where updated keys and chains are kept.</param>
    /// <param name="logger">Where security events go.</param>
    public SeatActuatorController(UnitOptions options, ISeatEquipment equipment, INonVolatileStore store, ILogger? logger = null)
        : base(options, equipment, store, logger)
    {
        _equipment = equipment;
        _motions = new(held => equipment.StartMotion(held.Seat, held.Command), held => equipment.StopMotion(held.Seat, held.Command));
        Conversation.On<DirectSeatFunctions>(TakeFunction);
        Conversation.On<ButtonReleased>(_ => _motions.EndAll());
        Conversation.On<MoodLightingControl>(TakeMood);
        Conversation.On<LightControl>(control => equipment.ControlLights(control.Data));
        Conversation.On<LavatoryOccupySign>(TakeSign);
        Conversation.On<DoNotDisturbOn>(_ => Suite = Suite with { IsDoNotDisturbOn = true });
        Conversation.On<DoNotDisturbOff>(_ => Suite = Suite with { IsDoNotDisturbOn = false });
        Conversation.On<FlightAttendantCall>(_ => Suite = Suite with { IsAttendantCalled = true });
        Conversation.On<FlightAttendantCallCancel>(_ => Suite = Suite with { IsAttendantCalled = false });
        Conversation.On<AllOn>(_ => Suite = Suite with { AreLightsOn = true });
        Conversation.On<AllOff>(_ => Suite = Suite with { AreLightsOn = false });
        Conversation.On<WmcDockLocked>(_ => Suite = Suite with { IsDockLocked = true });
        Conversation.On<WmcDockUnlocked>(_ => Suite = Suite with { IsDockLocked = false });
        Conversation.On<SmokeDetect>(smoke => Suite = Suite with { IsSmokeDetected = smoke.State == SwitchState.On });
        Conversation.On<IfeSystemMode>(system => Suite = Suite with { SystemMode = system.Mode });
        Conversation.On<SeatNumberResponse>(response => Suite = Suite with { SeatNumber = response.SeatNumber });
        Conversation.On<AirplaneNavigationInformation>(flight => Suite = Suite with { Navigation = flight });
    }

    /// <summary>What the lights and signs are to show.</summary>
    public SuiteState Suite
    {
        get;
        private set
        {
            if (field != value)
            {
                _equipment.Show(field = value);
            }
        }
    } = new();

    internal override TimeSpan? Deadline => Deadlines.Earliest(base.Deadline, _motions.Deadline);

    /// <summary>The seat's All On or All Off button, which works the screen too. Returns whether the IFE node was told.</summary>
    public bool SwitchAll(bool isOn)
    {
        Suite = Suite with { AreLightsOn = isOn };
        return isOn
            ? Conversation.Send(new AllOn()) && Conversation.Send(new TvOn())
            : Conversation.Send(new AllOff()) && Conversation.Send(new TvOff());
    }

    /// <summary>The seat's call or cancel button. The light follows only if the IFE node was told, which is returned.</summary>
    public bool CallAttendant(bool isCalled)
    {
        bool isTold = isCalled ? Conversation.Send(new FlightAttendantCall()) : Conversation.Send(new FlightAttendantCallCancel());
        Suite = isTold ? Suite with { IsAttendantCalled = isCalled } : Suite;
        return isTold;
    }

    /// <summary>The dock has been locked or unlocked at the seat. Returns whether the IFE node was told.</summary>
    public bool ReportDock(bool isLocked)
    {
        Suite = Suite with { IsDockLocked = isLocked };
        return isLocked ? Conversation.Send(new WmcDockLocked()) : Conversation.Send(new WmcDockUnlocked());
    }

    internal override byte[] MakeStatus(StatusTable table) =>
        new SacLruStatus
        {
            Table = table,
            GlobalStatus = _equipment.Status,
            VendorStatus = _equipment.ReadStatus(table),
        }.ToArray();

    internal override void Control() => _motions.Advance(Now);

    internal override void OnOperating(ILink link)
    {
        base.OnOperating(link);
        Conversation.Send(new SeatNumberRequest());
    }

    internal override void OnDisconnected()
    {
        base.OnDisconnected();
        _motions.EndAll();
    }

    private void TakeFunction(DirectSeatFunctions function)
    {
        if (function.Seat >= _equipment.SeatCount)
        {
            Logger.MessageRefused(Options.IfeAddress, DirectSeatFunctions.SpecName, $"there is no seat {function.Seat}");
        }
        else if (Enum.IsDefined(function.SeatCommand) && function.SeatCommand.GetMode() == ControlMode.OneTouch)
        {
            _equipment.Perform(function.Seat, function.SeatCommand);
        }
        else
        {
            _motions.Repeat((function.Seat, function.SeatCommand), Now);
        }
    }

    // A heartbeat names the scene, so a controller that missed its start catches up. Other actions are the maker's.
    private void TakeMood(MoodLightingControl mood) =>
        Suite = mood.Action switch
        {
            MoodAction.Start => Suite with { Scene = mood.Scene, IsScenePaused = false },
            MoodAction.Pause => Suite with { IsScenePaused = true },
            MoodAction.Resume => Suite with { IsScenePaused = false },
            MoodAction.Heartbeat => Suite with { Scene = mood.Scene },
            _ => Suite,
        };

    private void TakeSign(LavatoryOccupySign sign)
    {
        bool isOn = sign.State == SwitchState.On;
        Suite =
            sign.Sign == LavatorySign.Suite
                ? Suite with
                {
                    IsSuiteLavatoryOccupied = isOn,
                }
                : Suite with
                {
                    IsCustomLavatoryOccupied = isOn,
                };
    }
}
