using System.Buffers.Binary;
using CanSpecGen.Runtime.Storage;
using Microsoft.Extensions.Logging;

namespace Galley.Nodes;

/// <summary>The application's store, with I/O errors turned into the failures of the error matrix.</summary>
internal sealed class NodeStore(INonVolatileStore store, ILogger logger)
{
    public Failures Failures { get; private set; }

    public byte[]? Read(string key) => TryRead(key, out byte[]? value) ? value : null;

    /// <summary>Tells a value that is missing, which is null, from one that could not be read.</summary>
    public bool TryRead(string key, out byte[]? value)
    {
        byte[]? read = null;
        bool isRead = Guard(key, () => read = store.Read(key), Failures.MemoryRead);
        value = read;
        return isRead;
    }

    public void Write(string key, byte[] value) => Guard(key, () => store.Write(key, value), Failures.MemoryWrite);

    public void Remove(string key) => Guard(key, () => store.Remove(key), Failures.MemoryWrite);

    /// <summary>A list of big-endian 32-bit numbers, or an empty one if the value is missing or is no such list.</summary>
    public int[] ReadNumbers(string key) =>
        Read(key) is { } bytes && bytes.Length % sizeof(int) == 0
            ? [.. bytes.Chunk(sizeof(int)).Select(number => BinaryPrimitives.ReadInt32BigEndian(number))]
            : [];

    public void WriteNumbers(string key, params ReadOnlySpan<int> numbers)
    {
        byte[] bytes = new byte[numbers.Length * sizeof(int)];
        for (int index = 0; index < numbers.Length; index++)
        {
            BinaryPrimitives.WriteInt32BigEndian(bytes.AsSpan(index * sizeof(int)), numbers[index]);
        }

        Write(key, bytes);
    }

    public bool ReadFlag(string key) => Read(key) is not null;

    public void WriteFlag(string key, bool isSet) =>
        Guard(key, isSet ? () => store.Write(key, []) : () => store.Remove(key), Failures.MemoryWrite);

    private bool Guard(string key, Action access, Failures failure)
    {
        try
        {
            access();
            return true;
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            // A broken store fails again and again, and would fill the log.
            if (!Failures.HasFlag(failure))
            {
                logger.StoreFailed(failure, key, fault);
            }

            Failures |= failure;
            return false;
        }
    }
}
