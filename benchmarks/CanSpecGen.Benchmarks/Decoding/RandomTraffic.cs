using CanSpecGen.Runtime;
using CanSpecGen.Runtime.Logs;
using CanSpecGen.Spec.Codec;
using CanSpecGen.Spec.Model;

namespace CanSpecGen.Benchmarks.Decoding;

/// <summary>Writes a candump log of messages in random order, with a fresh valid value in every field of every frame.</summary>
internal sealed class RandomTraffic(Message[] messages)
{
    // For quantities whose spec gives no range.
    private const double UsualLimit = 1000;

    private readonly Random _random = new(1);

    public void WriteLog(string path, int frames)
    {
        using var log = new StreamWriter(path) { NewLine = "\n" };
        TimeSpan time = TimeSpan.FromSeconds(1_700_000_000);
        for (int index = 0; index < frames; index++)
        {
            time += TimeSpan.FromMicroseconds(_random.Next(100, 1000));
            log.WriteLine(CandumpLog.Format(time, "can0", MakeFrame(Pick(messages))));
        }
    }

    private T Pick<T>(IReadOnlyList<T> choices) => choices[_random.Next(choices.Count)];

    private CanFrame MakeFrame(Message message)
    {
        WireId wireId = MakeId(message.Id!);
        CanId id = wireId.IsExtended ? CanId.Extended(wireId.Value) : CanId.Standard(wireId.Value);
        byte[] payload = MakePayload(message.Layout);
        return payload.Length > CanFrame.MaxClassicLength ? CanFrame.Fd(id, payload) : new CanFrame(id, payload);
    }

    // Fields with a default, such as the sending system, are the same all over a bus.
    private WireId MakeId(Identifier identifier)
    {
        if (identifier is NumberedId numbered)
        {
            return new WireId(Pick([.. numbered.Numbers]), numbered.IsExtended);
        }

        byte[] word = [.. identifier.Word.Blank];
        Fill(identifier.Word, word, field => field.Default is null);
        return IdentifierCodec.ToWireId(identifier, BitConverter.ToUInt32(word));
    }

    private byte[] MakePayload(Layout layout)
    {
        byte[] bytes = [.. layout.Blank];
        Fill(layout, bytes, _ => true);
        if (layout.Tail?.Field.Type is not UnionType union)
        {
            return bytes;
        }

        UnionCase named = union.Usual.Count > 0 ? Pick(union.Usual) : union.DefaultCase;
        FieldBits.Write(layout.FieldWith(FieldRole.Tag)!.Runs, bytes, (ulong)named.Tag);
        return [.. bytes.Take(layout.HeadLength), .. MakeCase(named, union.Measure)];
    }

    private byte[] MakeCase(UnionCase named, Measure? measure)
    {
        byte[] bytes = MakePayload(named.Layout);
        if (measure is null || named.Reading == CaseReading.None)
        {
            return bytes;
        }

        Field first = named.Layout.Head[0];
        (decimal lowest, decimal highest) = IntegerType.Capacity(first.IsSigned, first.Width);
        ulong Steps(double steps) =>
            FieldBits.FromNumber((decimal)Math.Clamp(Math.Truncate(steps), (double)lowest, (double)highest), first.Width);

        double value = InRange(measure);
        double maximum = Math.Min(
            (double)highest,
            Math.Ceiling(Math.Max(-measure.Min?.ToDouble() ?? 0, measure.Max?.ToDouble() ?? UsualLimit))
        );
        ulong bits = named.Reading switch
        {
            CaseReading.Direct => FieldBits.FromReal(value, first.Width),
            CaseReading.Scaled => Steps((value - measure.Offset.ToDouble()) / measure.Scale.ToDouble()),
            _ => Steps(value / maximum * named.FullScale),
        };
        FieldBits.Write(first.Runs, bytes, bits);
        if (named.Reading == CaseReading.Ratio)
        {
            FieldBits.Write(named.Layout.Head[1].Runs, bytes, (ulong)maximum);
        }

        return bytes;
    }

    private void Fill(Layout layout, byte[] bytes, Predicate<Field> varies)
    {
        foreach (Field field in layout.IsSparse ? Multiplexing.SelectorsFirst(layout) : layout.Head)
        {
            if (
                field.Role == FieldRole.Value
                && varies(field)
                && Multiplexing.IsPresent(field, layout, bytes)
                && MakeBits(field) is { } bits
            )
            {
                FieldBits.Write(field.Runs, bytes, bits);
            }
        }
    }

    private ulong? MakeBits(Field field) =>
        field.Type switch
        {
            _ when field.Allowed.Count > 0 => FieldBits.FromNumber(Pick(field.Allowed).Low, field.Width),
            IntegerType type => FieldBits.FromSteps(
                decimal.Round(type.MinSteps + ((type.MaxSteps - type.MinSteps) * (decimal)_random.NextDouble())),
                field.Width,
                type.Coding
            ),
            FloatType type => FieldBits.FromReal(InRange(type.Measure.OnWire()), field.Width),
            EnumType type => FieldBits.FromNumber(Pick(type.Enum.Members).Value, field.Width),
            FlagsType type => (ulong)Pick(type.Flags.Members).Value | (ulong)Pick(type.Flags.Members).Value,
            BoolType => (ulong)_random.Next(2),
            TextType when field.Width <= 64 => BitConverter.ToUInt64(_random.GetItems("ABCDEFGHIJKLMNOPQRSTUVWXYZ"u8, 8)),
            BytesType when field.Width <= 64 => (ulong)_random.NextInt64(),
            _ => null,
        };

    private double InRange(Measure measure)
    {
        (double min, double max) = (measure.Min?.ToDouble() ?? -UsualLimit, measure.Max?.ToDouble() ?? UsualLimit);
        return min + ((max - min) * _random.NextDouble());
    }
}
