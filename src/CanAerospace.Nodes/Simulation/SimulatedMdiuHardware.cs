using Mdiu;

namespace CanAerospace.Nodes.Simulation;

/// <summary>An MDIU on a bench: slow waves on its inputs, and its discrete outputs wired to its discrete inputs.</summary>
public sealed class SimulatedMdiuHardware : IMdiuHardware
{
    private readonly (ushort First, ushort Second)[] _pwm = new (ushort, ushort)[2];

    /// <summary>The discrete outputs.</summary>
    public byte Discretes { get; private set; }

    /// <summary>The two PWM outputs.</summary>
    public IReadOnlyList<(ushort First, ushort Second)> Pwm => _pwm;

    /// <summary>The bit rate that was last set. A virtual bus has only one, so the unit stays in reach.</summary>
    public int Bitrate { get; private set; }

    /// <inheritdoc/>
    public float ReadInput(Signal signal, TimeSpan now)
    {
        float wave = (float)Math.Sin((now.TotalSeconds * Math.Tau / 20) + (int)signal);
        return signal switch
        {
            Signal.Tc0 or Signal.Tc1 => 650 + (15 * wave),
            Signal.Vrsin or Signal.Odsin => 1200 + (40 * wave),
            _ => 2.5f + (2 * wave),
        };
    }

    /// <inheritdoc/>
    public byte ReadDiscretes(TimeSpan now) => Discretes;

    /// <inheritdoc/>
    public void WriteDiscretes(byte outputs) => Discretes = outputs;

    /// <inheritdoc/>
    public void WritePwm(int output, ushort first, ushort second) => _pwm[output] = (first, second);

    /// <inheritdoc/>
    public void SetBitrate(int bitrate) => Bitrate = bitrate;
}
