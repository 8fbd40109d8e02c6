namespace Seat.Nodes;

/// <summary>Which outlets the IFE node's commands allow. An outlet needs the leave of both its own command and the management state.</summary>
internal sealed class OutletControl
{
    private Outlets _enabled = Outlets.All;
    private Outlets _managed = Outlets.All;
    private PowerManagement _state = PowerManagement.Enabled;

    public void Take(PowerOutletState state)
    {
        ReadOnlySpan<(Outlets, OutletCommand)> commands =
        [
            (Outlets.AcA, state.AcOutletA),
            (Outlets.AcB, state.AcOutletB),
            (Outlets.AcC, state.AcOutletC),
            (Outlets.AcD, state.AcOutletD),
            (Outlets.DcA, state.DcOutletA),
            (Outlets.DcB, state.DcOutletB),
            (Outlets.DcC, state.DcOutletC),
            (Outlets.DcD, state.DcOutletD),
        ];
        foreach ((Outlets outlet, OutletCommand command) in commands)
        {
            _enabled = command switch
            {
                OutletCommand.Enable => _enabled | outlet,
                OutletCommand.Disable => _enabled & ~outlet,
                _ => _enabled,
            };
        }
    }

    public void Take(PowerManagementState management) => _state = management.State;

    /// <summary>While restricted, an outlet keeps its power until it is unplugged, and none gains it.</summary>
    public Outlets Allow(Outlets inUse)
    {
        _managed = _state switch
        {
            PowerManagement.Enabled => Outlets.All,
            PowerManagement.Restricted => _managed & _enabled & inUse,
            _ => Outlets.None,
        };
        return _enabled & _managed;
    }
}
