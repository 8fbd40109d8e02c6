using Galley.Nodes;
using Nsd350;

namespace CanSpecGen.Tests.Galleys;

/// <summary>Brings GAIN 1 into a state, without an MGCU unless the state needs one.</summary>
internal static class GainStaging
{
    public static RiggedGain AddIn(Bench bench, GainState state, ISelfTest? selfTest = null)
    {
        var gain = bench.AddGain(isPrimary: state == GainState.On, equip: parts => parts with { SelfTest = selfTest });
        if (state == GainState.Waiting)
        {
            // An MGCU with power control that answers no request.
            bench.Repeat(() => NetworkWire.ValidPulse);
        }
        else if (state == GainState.Interrupted)
        {
            bench.AddMgcu(new MgcuOptions { Feeders = [new FeederPlan(1, 500, [])] });
        }

        bench.Run(20);
        gain.Want(state is GainState.On or GainState.Waiting or GainState.Interrupted ? new PowerDemand(2000, null, 1000, null) : null);
        gain.Do(
            (node, now) =>
            {
                node.IsInMaintenance = state == GainState.Maintenance;
                if (state == GainState.Error)
                {
                    node.Report(new Faults(Failures.Fan1));
                }
                else if (state == GainState.StandbyOff)
                {
                    node.SwitchOff(now);
                }
            }
        );
        if (state == GainState.Waiting)
        {
            // A running cycle waits while it asks for more.
            bench.Play("0BDA1004#28FFFF0000000000");
            gain.Want(new PowerDemand(3000, null, 3000, null));
        }

        bench.Run(state == GainState.Waiting ? 0.3 : 20);
        Assert.Equal(state, gain.Node.State);
        return gain;
    }
}
