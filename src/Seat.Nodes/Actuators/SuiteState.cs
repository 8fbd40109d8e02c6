namespace Seat.Nodes;

/// <summary>What the lights and signs of a seat are to show.</summary>
public sealed record SuiteState
{
    /// <summary>False after All_Off, until All_On.</summary>
    public bool AreLightsOn { get; init; } = true;

    /// <summary>While true, the lights are bright white whatever else is set.</summary>
    public bool IsSmokeDetected { get; init; }

    /// <summary>The mood scene, by its discrete number.</summary>
    public int? Scene { get; init; }

    /// <summary>Whether the scene is held where it is.</summary>
    public bool IsScenePaused { get; init; }

    /// <summary>The Do Not Disturb light.</summary>
    public bool IsDoNotDisturbOn { get; init; }

    /// <summary>The flight attendant call light.</summary>
    public bool IsAttendantCalled { get; init; }

    /// <summary>The suite's lavatory sign.</summary>
    public bool IsSuiteLavatoryOccupied { get; init; }

    /// <summary>The custom lavatory sign.</summary>
    public bool IsCustomLavatoryOccupied { get; init; }

    /// <summary>Whether the dock of the wireless media controller is locked.</summary>
    public bool IsDockLocked { get; init; }

    /// <summary>The IFE system's mode.</summary>
    public SystemMode SystemMode { get; init; } = SystemMode.Unknown;

    /// <summary>The seat number, once the IFE node has given it.</summary>
    public string? SeatNumber { get; init; }

    /// <summary>The flight, once the IFE node has given it.</summary>
    public AirplaneNavigationInformation? Navigation { get; init; }
}
