using CanSpecGen.Runtime.Storage;

namespace Galley.Nodes;

/// <summary>A node's configuration blocks. Each is checked whenever it is read, and an invalid item is replaced by its default in the store too.</summary>
public sealed class ConfigurationBlocks
{
    private const int MostCount = 65534;

    private readonly Dictionary<int, Func<byte[]>> _readers = [];
    private readonly NodeStore _store;
    private readonly Action<int, Problem> _onRepaired;

    internal ConfigurationBlocks(NodeStore store, Action<int, Problem> onRepaired) => (_store, _onRepaired) = (store, onRepaired);

    internal string Owner { get; init; } = "GAIN";

    /// <summary>Puts a block in a store before a node starts on it, as a vendor's tool would.</summary>
    public static void Provision<T>(INonVolatileStore store, T block)
        where T : struct, IConfigurationBlock<T>
    {
        ArgumentNullException.ThrowIfNull(store);
        store.Write(KeyOf(T.BlockNumber), block.ToArray());
    }

    /// <summary>Reads a block.</summary>
    /// <exception cref="InvalidOperationException">The node has no such block.</exception>
    public T Read<T>()
        where T : struct, IConfigurationBlock<T>
    {
        T block = T.Repair(_store.Read(KeyOfOwn<T>()) ?? [], out IReadOnlyList<Problem> repaired);
        if (repaired.Count > 0)
        {
            Write(block);
            _onRepaired(T.BlockNumber, repaired[0]);
        }

        return block;
    }

    /// <summary>Writes a block. A node takes up new timers, counters, functions, thresholds and sensors at its next start.</summary>
    /// <exception cref="InvalidOperationException">The node has no such block, or the block is invalid.</exception>
    public void Write<T>(T block)
        where T : struct, IConfigurationBlock<T> => _store.Write(KeyOfOwn<T>(), block.ToArray());

    /// <summary>Gives the node this block, with a first value if the store has none, and reads it.</summary>
    internal T Add<T>(T first)
        where T : struct, IConfigurationBlock<T>
    {
        _readers[T.BlockNumber] = () => Read<T>().ToArray();
        if (_store.Read(KeyOf(T.BlockNumber)) is null)
        {
            Write(first);
            return first;
        }

        return Read<T>();
    }

    internal void AddVendorBlock(int number, byte[] first)
    {
        _readers[number] = () => _store.Read(KeyOf(number)) ?? [];
        if (_store.Read(KeyOf(number)) is null)
        {
            _store.Write(KeyOf(number), first);
        }
    }

    internal byte[]? ReadBytes(int number) => _readers.GetValueOrDefault(number)?.Invoke();

    /// <summary>Adds to the counters of block 6, which stop at their largest value.</summary>
    internal void CountUse(int cycles, int minutes)
    {
        MaintenanceData data = Read<MaintenanceData>();
        Write(
            data with
            {
                OperationCycles = Math.Min(data.OperationCycles + cycles, MostCount),
                PowerOnTime = Math.Min(data.PowerOnTime + minutes, MostCount),
            }
        );
    }

    private static string KeyOf(int number) => FormattableString.Invariant($"block/{number}");

    private string KeyOfOwn<T>()
        where T : struct, IConfigurationBlock<T> =>
        _readers.ContainsKey(T.BlockNumber) && T.Owners.Contains(Owner)
            ? KeyOf(T.BlockNumber)
            : throw new InvalidOperationException($"This {Owner} has no block {T.SpecName}.");
}
