using System.Runtime.CompilerServices;
using Battery;
using BenchmarkDotNet.Attributes;
using CanSpecGen.Runtime;

namespace CanSpecGen.Benchmarks.Codec;

/// <summary>The 64-byte PACK_STATUS, generated and by hand. Each frame costs one call that is not inlined, as it does in C.</summary>
public class PackStatusBenchmarks : ICodecBenchmarks
{
    private const int Count = ICodecBenchmarks.Count;

    private readonly PlainPackStatus[] _values = new PlainPackStatus[Count];

    public PackStatusBenchmarks()
    {
        var random = new Random(1);
        for (int index = 0; index < Count; index++)
        {
            _values[index] = new PlainPackStatus
            {
                Counter = random.Next(1 << 8),
                Mode = (PackMode)random.Next(1, 5),
                ContactorClosed = random.Next(2) == 1,
                Balancing = random.Next(2) == 1,
                Current = Between(random, -3000, 3000),
                Voltage = Between(random, 0, 1000),
                Charge = Between(random, 0, 100),
                Cell1 = Between(random, 0, 5),
                Cell2 = Between(random, 0, 5),
                Cell3 = Between(random, 0, 5),
                Cell4 = Between(random, 0, 5),
                Cell5 = Between(random, 0, 5),
                Cell6 = Between(random, 0, 5),
                Cell7 = Between(random, 0, 5),
                Cell8 = Between(random, 0, 5),
                Cell9 = Between(random, 0, 5),
                Cell10 = Between(random, 0, 5),
                Cell11 = Between(random, 0, 5),
                Cell12 = Between(random, 0, 5),
                Temperature1 = random.Next(-40, 601),
                Temperature2 = random.Next(-40, 601),
                Temperature3 = random.Next(-40, 601),
                Temperature4 = random.Next(-40, 601),
                Temperature5 = random.Next(-40, 601),
                Temperature6 = random.Next(-40, 601),
                EnergyIn = random.NextInt64(1L << 40),
                EnergyOut = random.NextInt64(1L << 40),
                Uptime = random.NextInt64(1L << 32),
                BalancedCells = random.Next(1 << 12),
                Checksum = random.Next(1 << 8),
            };
        }

        Received = [.. _values.Select(values => PlainPackStatus.Encode(values))];
    }

    public CanFrame[] Received { get; }

    public CanFrame[] Sent { get; } = new CanFrame[Count];

    [Benchmark(OperationsPerInvoke = Count)]
    public double DecodeByHand()
    {
        double total = 0;
        foreach (ref readonly CanFrame frame in Received.AsSpan())
        {
            total += ReadByHand(frame);
        }

        return total;
    }

    [Benchmark(OperationsPerInvoke = Count)]
    public double DecodeGenerated()
    {
        double total = 0;
        foreach (ref readonly CanFrame frame in Received.AsSpan())
        {
            total += ReadGenerated(frame);
        }

        return total;
    }

    [Benchmark(OperationsPerInvoke = Count)]
    public void EncodeByHand()
    {
        for (int index = 0; index < Count; index++)
        {
            WriteByHand(_values[index], out Sent[index]);
        }
    }

    [Benchmark(OperationsPerInvoke = Count)]
    public void EncodeGenerated()
    {
        for (int index = 0; index < Count; index++)
        {
            WriteGenerated(_values[index], out Sent[index]);
        }
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static double ReadByHand(in CanFrame frame)
    {
        if (!PlainPackStatus.TryDecode(frame, out PlainPackStatus status))
        {
            return 0;
        }

        long wholes =
            status.Counter
            + (int)status.Mode
            + (status.ContactorClosed ? 1 : 0)
            + (status.Balancing ? 1 : 0)
            + status.Temperature1
            + status.Temperature2
            + status.Temperature3
            + status.Temperature4
            + status.Temperature5
            + status.Temperature6
            + status.EnergyIn
            + status.EnergyOut
            + status.Uptime
            + status.BalancedCells
            + status.Checksum;
        double reals =
            status.Current
            + status.Voltage
            + status.Charge
            + status.Cell1
            + status.Cell2
            + status.Cell3
            + status.Cell4
            + status.Cell5
            + status.Cell6
            + status.Cell7
            + status.Cell8
            + status.Cell9
            + status.Cell10
            + status.Cell11
            + status.Cell12;
        return wholes + reals;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static double ReadGenerated(in CanFrame frame)
    {
        if (!PackStatus.TryDecode(frame, out PackStatus status))
        {
            return 0;
        }

        long wholes =
            status.Counter
            + (int)status.Mode
            + (status.ContactorClosed ? 1 : 0)
            + (status.Balancing ? 1 : 0)
            + status.Temperature1
            + status.Temperature2
            + status.Temperature3
            + status.Temperature4
            + status.Temperature5
            + status.Temperature6
            + status.EnergyIn
            + status.EnergyOut
            + status.Uptime
            + status.BalancedCells
            + status.Checksum;
        double reals =
            status.Current
            + status.Voltage
            + status.Charge
            + status.Cell1
            + status.Cell2
            + status.Cell3
            + status.Cell4
            + status.Cell5
            + status.Cell6
            + status.Cell7
            + status.Cell8
            + status.Cell9
            + status.Cell10
            + status.Cell11
            + status.Cell12;
        return wholes + reals;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static void WriteByHand(in PlainPackStatus values, out CanFrame frame) => frame = PlainPackStatus.Encode(values);

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static void WriteGenerated(in PlainPackStatus values, out CanFrame frame) =>
        frame = new PackStatus
        {
            Counter = values.Counter,
            Mode = values.Mode,
            ContactorClosed = values.ContactorClosed,
            Balancing = values.Balancing,
            Current = values.Current,
            Voltage = values.Voltage,
            Charge = values.Charge,
            Cell1 = values.Cell1,
            Cell2 = values.Cell2,
            Cell3 = values.Cell3,
            Cell4 = values.Cell4,
            Cell5 = values.Cell5,
            Cell6 = values.Cell6,
            Cell7 = values.Cell7,
            Cell8 = values.Cell8,
            Cell9 = values.Cell9,
            Cell10 = values.Cell10,
            Cell11 = values.Cell11,
            Cell12 = values.Cell12,
            Temperature1 = values.Temperature1,
            Temperature2 = values.Temperature2,
            Temperature3 = values.Temperature3,
            Temperature4 = values.Temperature4,
            Temperature5 = values.Temperature5,
            Temperature6 = values.Temperature6,
            EnergyIn = values.EnergyIn,
            EnergyOut = values.EnergyOut,
            Uptime = values.Uptime,
            BalancedCells = values.BalancedCells,
            Checksum = values.Checksum,
        }.ToFrame();

    private static double Between(Random random, double min, double max) => min + (random.NextDouble() * (max - min));
}
