namespace CanSpecGen.Runtime.Logs.Formats;

/// <summary>The columns of a TRC line that come before its data.</summary>
internal ref struct TrcRow
{
    // Version 1.0 marks a change of status with this identifier.
    private const string StatusId = "FFFFFFFF";
    private const int StandardIdDigits = 4;

    public TrcType Type { get; set; }

    public ReadOnlySpan<char> Id { get; set; }

    public ReadOnlySpan<char> Length { get; set; }

    public ReadOnlySpan<char> LengthCode { get; set; }

    public readonly string? ParseData(scoped ref Words words, ref ParsedLine line)
    {
        if (Type == TrcType.Event || Id.Is(StatusId))
        {
            return null;
        }

        if (Type == TrcType.Error || words.Next.Is("ERROR"))
        {
            return line.Accept(FrameParts.BusError);
        }

        if (!Id.TryNumber(16, out uint number))
        {
            return "the identifier must be hex digits";
        }

        bool isFd = Type is >= TrcType.Fd and <= TrcType.FdWithBoth;
        string? idFault = FrameParts.MakeId(number, Id.Length > StandardIdDigits, out CanId id);
        string? lengthFault = ReadLength(isFd, out uint length);
        if ((idFault ?? lengthFault) is { } fault)
        {
            return fault;
        }

        if (!isFd && (words.TakeIf("RTR") || Type == TrcType.Remote))
        {
            return line.Accept(CanFrame.Remote(id, (int)length));
        }

        Span<byte> data = stackalloc byte[CanFrame.MaxFdLength];
        data = data[..(int)length];
        if (FrameParts.ReadBytes(ref words, 16, data) is { } dataFault)
        {
            return dataFault;
        }

        // Some writers fill the places of missing bytes with --, or add a comment.
        if (words.Next is not ([] or "--" or [';', ..]))
        {
            return FrameParts.Surplus(data.Length);
        }

        CanFdOptions options = FrameParts.FdOptions(
            Type is TrcType.FdWithRateSwitch or TrcType.FdWithBoth,
            Type is TrcType.FdErrorPassive or TrcType.FdWithBoth
        );
        return line.Accept(isFd ? CanFrame.Fd(id, data, options) : new CanFrame(id, data));
    }

    private readonly string? ReadLength(bool isFd, out uint length)
    {
        if (!(Length.IsEmpty ? LengthCode : Length).TryNumber(10, out length))
        {
            return "the length must be a decimal number";
        }

        if (Length.IsEmpty && length <= FrameParts.MaxLengthCode)
        {
            length = (uint)(isFd ? FrameParts.FdLengthOf(length) : FrameParts.ClassicLengthOf(length));
        }

        return FrameParts.CheckLength(length, isFd);
    }
}
