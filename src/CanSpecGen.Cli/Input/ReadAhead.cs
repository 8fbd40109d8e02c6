using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using CanSpecGen.Runtime.Logs;

namespace CanSpecGen.Cli.Input;

/// <summary>Reads a log on a second thread, a few batches ahead of the one that decodes it.</summary>
internal static class ReadAhead
{
    private const long ShortestFile = 1 << 20;

    // Larger batches would push the decoder's tables out of the processor's cache.
    private const int BatchSize = 1024;
    private const int MostWaiting = 3;

    /// <summary>A batch would hold back the frames of a pipe, and a short file does not repay the thread.</summary>
    public static bool Suits(Stream log) => log is FileStream { CanSeek: true, Length: >= ShortestFile };

    /// <summary>The entries in order, ending with a batch that is not full. Each batch holds until the next is asked for.</summary>
    public static IEnumerable<ArraySegment<LogEntry>> InBatches(IEnumerable<LogEntry> entries)
    {
        using var batches = new BlockingCollection<ArraySegment<LogEntry>>(MostWaiting);
        using var abandoned = new CancellationTokenSource();
        Task reading = Task.Factory.StartNew(() => Fill(batches, entries, abandoned.Token), TaskCreationOptions.LongRunning);
        try
        {
            foreach (ArraySegment<LogEntry> batch in batches.GetConsumingEnumerable())
            {
                yield return batch;
            }

            reading.GetAwaiter().GetResult();
        }
        finally
        {
            // The reader must have stopped before its file is closed.
            abandoned.Cancel();
            Task.WaitAny(reading);
        }
    }

    private static void Fill(BlockingCollection<ArraySegment<LogEntry>> batches, IEnumerable<LogEntry> entries, CancellationToken abandoned)
    {
        // Besides those that wait, one is being filled and one decoded.
        var arrays = new LogEntry[MostWaiting + 2][];
        try
        {
            using IEnumerator<LogEntry> reader = entries.GetEnumerator();
            for (int turn = 0, count = BatchSize; count == BatchSize; turn = (turn + 1) % arrays.Length)
            {
                LogEntry[] batch = arrays[turn] ??= new LogEntry[BatchSize];
                count = Take(reader, batch);
                batches.Add(new ArraySegment<LogEntry>(batch, 0, count), abandoned);
            }
        }
        finally
        {
            batches.CompleteAdding();
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static int Take(IEnumerator<LogEntry> reader, LogEntry[] batch)
    {
        int count = 0;
        while (count < batch.Length && reader.MoveNext())
        {
            batch[count++] = reader.Current;
        }

        return count;
    }
}
