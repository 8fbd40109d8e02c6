using CanSpecGen.Cli.Input;
using CanSpecGen.Cli.Output;
using CanSpecGen.Runtime;
using CanSpecGen.Runtime.Logs;
using CanSpecGen.Spec.Codec;
using CanSpecGen.Spec.Model;

namespace CanSpecGen.Cli.Commands;

/// <summary>Streams a log through the codec to a writer, and reports the lines that cannot be read.</summary>
internal sealed class LogDecoder(
    MessageCatalog catalog,
    Predicate<Message> isExpected,
    MessageFilter filter,
    IRowWriter writer,
    Terminal terminal
)
{
    /// <summary>Decodes a file, or standard input if there is no path, and gives the exit status.</summary>
    public int Decode(string? path, bool hasDeltaTimes)
    {
        if (path is null && terminal.IsInputTyped)
        {
            terminal.Tell("Reading frames such as 123#DEADBEEF from standard input.");
        }

        Stream input = path is null ? terminal.Input : TextFiles.Open(path);
        using ProgressBar? progress = ProgressBar.For(input, terminal);
        using var log = new FlushingStream(input, terminal.Output, progress is null ? null : progress.Update);
        int status = ExitStatus.Fine;
        bool isEmpty = true;
        writer.Begin();
        foreach (LogEntry entry in CanLog.Read(log, hasDeltaTimes))
        {
            isEmpty = false;
            if (entry.Error is not null)
            {
                progress?.Wipe();
                terminal.Tell($"{path ?? "(standard input)"}({entry.Line}): error: {entry.Error}");
                status = ExitStatus.WrongInput;
                continue;
            }

            CanFrame frame = entry.Frame;
            Reading reading = Read(frame);
            if (filter.Passes(reading))
            {
                progress?.MakeWayForResult();
                writer.Write(new Row(entry.Time, frame, frame.Data.ToArray(), reading));
            }
        }

        if (isEmpty && path is not null)
        {
            progress?.Wipe();
            terminal.Tell($"{path}: warning: the log has no frames");
        }

        return status;
    }

    private Reading Read(in CanFrame frame) =>
        frame.Kind == CanFrameKind.Data
            ? catalog.Read(new WireId(frame.Id.Value, frame.Id.IsExtended), frame.Data, isExpected)
            : new Reading(null, new Decoded(), []);
}
