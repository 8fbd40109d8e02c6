namespace CanSpecGen.Runtime.Buses.SocketCan;

/// <summary>What the error frames of linux/can/error.h say about a controller.</summary>
internal static class ErrorFrames
{
    // Classes, in the identifier.
    private const uint ControllerProblem = 0x004;
    private const uint Protocol = 0x008;
    private const uint NoAcknowledge = 0x020;
    private const uint BusOff = 0x040;
    private const uint Restarted = 0x100;
    private const uint Counters = 0x200;

    // Controller problems, in byte 1.
    private const byte ReceiveOverflow = 0x01;
    private const byte Warning = 0x04 | 0x08;
    private const byte Passive = 0x10 | 0x20;
    private const byte Active = 0x40;

    // The place of a protocol error, in byte 3. Some drivers report a missing acknowledgement only so.
    private const byte AcknowledgeSlot = 0x19;

    public static bool IsOverflow(in CanFrame frame) => (Problems(frame) & ReceiveOverflow) != 0;

    public static BusStatus Apply(BusStatus status, in CanFrame frame)
    {
        (uint classes, byte problems) = (frame.Id.Value, Problems(frame));
        if ((classes & Restarted) != 0)
        {
            status = Reset(status);
        }

        if ((classes & NoAcknowledge) != 0 || ((classes & Protocol) != 0 && Detail(frame, 3) == AcknowledgeSlot))
        {
            status = status with { AcknowledgeErrors = int.CreateSaturating(status.AcknowledgeErrors + 1L) };
        }

        // Before Linux 6.0, drivers filled in the counters without a class that says so.
        (byte transmit, byte receive) = (Detail(frame, 6), Detail(frame, 7));
        if ((classes & Counters) != 0 || (transmit | receive) != 0)
        {
            status = status with { TransmitErrors = transmit, ReceiveErrors = receive };
        }

        BusState state =
            (classes & BusOff) != 0 ? BusState.BusOff
            : (problems & Passive) != 0 ? BusState.ErrorPassive
            : (problems & (Warning | Active)) != 0 ? BusState.ErrorActive
            : status.State;
        return status with { State = state };
    }

    /// <summary>The status after a restart.</summary>
    public static BusStatus Reset(BusStatus status) => new(BusState.ErrorActive, 0, 0, status.AcknowledgeErrors);

    private static byte Problems(in CanFrame frame) => (frame.Id.Value & ControllerProblem) != 0 ? Detail(frame, 1) : (byte)0;

    private static byte Detail(in CanFrame frame, int index) => index < frame.Length ? frame.Data[index] : (byte)0;
}
