using System.Buffers;

namespace Seat.Nodes;

/// <summary>A power box's end of a software load. The equipment is given only a whole load.</summary>
internal sealed class SoftwareInstaller(IPowerBoxEquipment equipment, Action<byte[]> reply) : SoftwareReceiver
{
    private ArrayBufferWriter<byte> _software = new();
    private OpCodeData _packet;

    public void Take(OpCodeData packet, TimeSpan now)
    {
        _packet = packet;
        OnPacket(now);
    }

    public void SendStatus() =>
        reply(
            new DownloadStatusResponse
            {
                Sha256 = Convert.ToHexStringLower(equipment.SoftwareDigest),
                PartNumber = equipment.SoftwarePartNumber,
            }.ToArray()
        );

    protected override bool PacketFits() => _packet.Code.Length <= equipment.SoftwareCapacity - _software.WrittenCount;

    protected override bool PacketIsFull() => _packet.Code.Length == SoftwareLoader.PacketLength;

    protected override bool HasSoftware() => _software.WrittenCount > 0;

    protected override void Discard() => _software = new ArrayBufferWriter<byte>();

    protected override void KeepPacket() => _software.Write(_packet.Code);

    protected override void Install()
    {
        if (equipment.Install(_software.WrittenSpan) is { } error)
        {
            Refuse(error);
        }
    }

    protected override void RefuseSequence() => Refuse(LoadError.OutOfSequence);

    protected override void RefuseSize() => Refuse(LoadError.FlashWrite);

    protected override void RefuseGarbled() => Refuse(LoadError.MessageChecksum);

    private void Refuse(LoadError error) => reply(new DownloadNak { Error = error }.ToArray());
}
