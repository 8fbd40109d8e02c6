using CanSpecGen.Spec.Support;

namespace CanSpecGen.Spec.Load;

/// <summary>The bits that a frame keeps the bus for, at the nominal bit rate and in the data phase of CAN FD.</summary>
public readonly record struct FrameLength(int NominalBits, int DataPhaseBits)
{
    // CRC delimiter, acknowledge slot and delimiter, end of frame, and the space before the next. None of it is stuffed.
    private const int Trailer = 1 + 2 + 7 + 3;

    public int Bits => NominalBits + DataPhaseBits;

    /// <summary>55 + 10n bits with an 11-bit identifier, and 80 + 10n with 29 bits.</summary>
    public static FrameLength WorstClassic(bool isExtended, int payloadLength)
    {
        const int Crc = 15;
        int startToLengthCode = isExtended ? 39 : 19;
        return new FrameLength(WithStuffing(startToLengthCode + (8 * payloadLength) + Crc) + Trailer, 0);
    }

    /// <summary>The two bits in which the rate changes are counted at the nominal rate, which is the slower.</summary>
    public static FrameLength WorstFd(bool isExtended, int payloadLength)
    {
        const int ErrorStateAndLengthCode = 1 + 4;
        int startToRateSwitch = isExtended ? 36 : 17;
        int arbitration = WithStuffing(startToRateSwitch);
        int startToEndOfData = WithStuffing(startToRateSwitch + ErrorStateAndLengthCode + (8 * payloadLength));

        // The stuff count and a CRC of 17 or 21 bits, with the stuff bits that they have at fixed places.
        int checkField = payloadLength <= 16 ? 4 + 17 + 6 : 4 + 21 + 7;
        return new FrameLength(arbitration + Trailer, startToEndOfData - arbitration + checkField);
    }

    public Rational Seconds(int bitrate, int? dataBitrate) =>
        new Rational(NominalBits, bitrate) + new Rational(DataPhaseBits, dataBitrate ?? bitrate);

    // The first stuff bit takes five equal bits. Each later one takes four, since a stuff bit starts the next run.
    private static int WithStuffing(int bits) => bits + ((bits - 1) / 4);
}
