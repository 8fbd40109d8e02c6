using System.Security.Cryptography;
using System.Text;

namespace Seat.Nodes.Simulation;

/// <summary>
/// A power box whose sensors are set by hand. Its status table has the powered outlets, those in use, and a byte with 1 for the AC
/// output, 2 for the DC output and 4 for the fan. It takes any software, and names it by its first 16 bytes if they are text.
/// </summary>
public sealed class SimulatedPowerBox : IPowerBoxEquipment
{
    private const int PartNumberLength = 16;

    private byte[] _software = "SPB-SW-1        "u8.ToArray();

    /// <summary>The active faults.</summary>
    public HashSet<int> Faults { get; } = [];

    /// <summary>What a software load is to fail with, if anything.</summary>
    public LoadError? InstallError { get; set; }

    /// <summary>What the hardware is doing.</summary>
    public PowerBoxOutputs Outputs { get; private set; } = new();

    /// <inheritdoc/>
    public int Temperature { get; set; } = 30;

    /// <inheritdoc/>
    public Outlets OutletsInUse { get; set; }

    /// <inheritdoc/>
    public Outlets PermittedOutlets { get; set; } = Outlets.All;

    /// <inheritdoc/>
    public int SoftwareCapacity { get; set; } = 4 << 20;

    /// <summary>The installed software.</summary>
    public ReadOnlySpan<byte> Software => _software;

    /// <inheritdoc/>
    public string SoftwarePartNumber =>
        _software.Length < PartNumberLength || _software.AsSpan(0, PartNumberLength).ContainsAnyExceptInRange((byte)' ', (byte)'~')
            ? "UNNAMED"
            : Encoding.ASCII.GetString(_software, 0, PartNumberLength).TrimEnd(' ');

    ReadOnlySpan<byte> IPowerBoxEquipment.SoftwareDigest => SHA256.HashData(_software);

    TimeSpan? IPowerBoxEquipment.FanPeriod => Outputs.IsFanOn ? TimeSpan.FromMilliseconds(12.8) : null;

    ReadOnlySpan<byte> IPowerBoxEquipment.Status
    {
        get
        {
            byte[] status = new byte[13];
            (status[0], status[1]) = ((byte)Outputs.PoweredOutlets, (byte)OutletsInUse);
            status[2] = (byte)((Outputs.IsAcOutputOn ? 1 : 0) | (Outputs.IsDcOutputOn ? 2 : 0) | (Outputs.IsFanOn ? 4 : 0));
            return status;
        }
    }

    IReadOnlyCollection<int> IUnitEquipment.ActiveFaults => Faults;

    void IPowerBoxEquipment.Apply(PowerBoxOutputs outputs) => Outputs = outputs;

    LoadError? IPowerBoxEquipment.Install(ReadOnlySpan<byte> software)
    {
        _software = InstallError is null ? software.ToArray() : _software;
        return InstallError;
    }
}
