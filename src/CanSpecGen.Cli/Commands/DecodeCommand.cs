using System.CommandLine;
using CanSpecGen.Cli.Input;
using CanSpecGen.Cli.Output;
using CanSpecGen.Runtime;
using CanSpecGen.Runtime.Logs;
using CanSpecGen.Spec.Codec;
using CanSpecGen.Spec.Model;
using CanSpecGen.Spec.Support;

namespace CanSpecGen.Cli.Commands;

internal sealed class DecodeCommand(MessageCatalog catalog, Payload[] expected, IRowWriter writer, Terminal terminal)
{
    public static Command Create(Terminal terminal)
    {
        var specs = new Option<string[]>("--spec", "-s")
        {
            Description = $"{SpecLoader.Help} Repeat it for several.",
            HelpName = "SPEC",
            Required = true,
        };
        Option<string> format = new Option<string>("--format", "-f")
        {
            Description = "How to print.",
            DefaultValueFactory = _ => "text",
        }.AcceptOnlyFromAmong("text", "jsonl", "csv");
        var raw = new Option<bool>("--raw") { Description = "Print wire values, without scales and names." };
        var hex = new Option<string>("--hex")
        {
            Description = "Decode these bytes, one byte-stream message, in place of a log.",
            HelpName = "BYTES",
        };
        var readAs = new Option<string[]>("--as")
        {
            Description = "Prefer this message where several are the same bytes. With --hex, it may be a block or a record.",
            HelpName = "NAME",
        };
        var log = new Argument<string?>("LOG")
        {
            Description = "A candump log. Without it, or with -, standard input.",
            Arity = ArgumentArity.ZeroOrOne,
        };
        var command = new Command("decode", "Decodes a log of CAN frames, or one byte-stream message.")
        {
            specs,
            format,
            raw,
            hex,
            readAs,
            log,
        };
        command.SetAction(parsed =>
        {
            (string? bytes, string? path) = (parsed.GetValue(hex), parsed.GetValue(log));
            if (bytes is not null && path is not null)
            {
                throw new ToolException("give either --hex or a log. Put bytes with spaces between them in quotes.", ExitStatus.BadUsage);
            }

            var catalog = new MessageCatalog(SpecLoader.Load(parsed.GetRequiredValue(specs)));
            Payload[] expected = [.. (parsed.GetValue(readAs) ?? []).Select(catalog.Find)];
            var decoder = new DecodeCommand(
                catalog,
                expected,
                CreateWriter(parsed.GetRequiredValue(format), parsed.GetValue(raw), terminal.Output),
                terminal
            );
            return bytes is null ? decoder.DecodeLog(path is "-" ? null : path) : decoder.DecodeHex(bytes);
        });
        return command;
    }

    private static IRowWriter CreateWriter(string format, bool isRaw, TextWriter output) =>
        format switch
        {
            "jsonl" => new JsonLinesWriter(output, isRaw),
            "csv" => new CsvWriter(output, isRaw),
            _ => new TextRowWriter(output, isRaw),
        };

    private int DecodeHex(string hex)
    {
        if (expected.Length == 0 && !catalog.Payloads.Any(payload => payload is Message { Id: null }))
        {
            throw new ToolException(
                "the spec has no byte-stream messages. Name a message or block with --as, or give frames as ID#DATA on standard input.",
                ExitStatus.BadUsage
            );
        }

        byte[] bytes = HexText.Parse(hex) ?? throw new ToolException($"'{hex}' is not pairs of hex digits, such as \"01 9B\".");
        Reading reading = expected is [Payload only] ? MessageCatalog.ReadAs(only, bytes) : catalog.Read(null, bytes, IsExpected);
        writer.Begin();
        writer.Write(new Row(null, null, bytes, reading));
        return reading.Decoded.Faults.Any(fault => fault.Kind == FaultKind.WrongLength) ? ExitStatus.WrongInput : ExitStatus.Fine;
    }

    private int DecodeLog(string? path)
    {
        if (!catalog.Payloads.Any(payload => payload is Message { Id: not null }))
        {
            throw new ToolException("the spec has no CAN messages. Give a byte-stream message with --hex.", ExitStatus.BadUsage);
        }

        if (path is null && terminal.IsInputTyped)
        {
            terminal.Tell("Reading frames such as 123#DEADBEEF from standard input.");
        }

        Stream input = path is null ? terminal.Input : TextFiles.Open(path);
        using var log = new FlushingStream(input, terminal.Output);
        int status = ExitStatus.Fine;
        writer.Begin();
        foreach (LogEntry entry in CanLog.Read(log))
        {
            if (entry.Error is null)
            {
                writer.Write(Decode(entry));
                continue;
            }

            terminal.Tell($"{path ?? "(standard input)"}({entry.Line}): error: {entry.Error}");
            status = ExitStatus.WrongInput;
        }

        return status;
    }

    private Row Decode(LogEntry entry)
    {
        CanFrame frame = entry.Frame;
        Reading reading =
            frame.Kind == CanFrameKind.Data
                ? catalog.Read(new WireId(frame.Id.Value, frame.Id.IsExtended), frame.Data, IsExpected)
                : new Reading(null, new Decoded(), []);
        return new Row(entry.Time, frame, frame.Data.ToArray(), reading);
    }

    private bool IsExpected(Message message) => expected.Any(payload => payload.Type == message.Type);
}
