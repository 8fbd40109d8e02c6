using System.Runtime.CompilerServices;
using System.Text;
using CanSpecGen.Cli.Input;
using CanSpecGen.Cli.Output.Plans.Text;
using CanSpecGen.Cli.Output.Plans.Wire;
using CanSpecGen.Runtime;
using CanSpecGen.Spec.Codec;

namespace CanSpecGen.Cli.Output.Plans;

/// <summary>
/// Writes the same bytes as <see cref="JsonLinesWriter"/>, for long logs. A conforming frame goes straight from its payload
/// to UTF-8 by a plan that is made once, and allocates nothing. Any other frame is declined, and comes back as a row.
/// What runs for every frame is optimised at once: by the time the runtime would get to it, millions could have been written.
/// </summary>
internal sealed class PlannedJsonWriter(MessageCatalog catalog, MessageFilter filter, TextWriter output, bool isRaw) : IRowWriter
{
    private const int FlushLength = 1 << 16;

    private readonly FramePlans _plans = new(catalog, filter, isRaw);
    private readonly JsonLinesWriter _rows = new(output, isRaw);
    private readonly JsonBuffer _json = new();
    private readonly byte[] _payload = new byte[FieldWindow.PaddedLength];
    private readonly Literal _lineBreak = new(output.NewLine);
    private readonly Literal _lineEnd = new($",\"problems\":[]}}{output.NewLine}");

    /// <summary>Writes the frame's line, unless the filter drops it. Gives false, and writes nothing, if the frame needs the codec.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool TryWrite(decimal? time, in CanFrame frame, out bool isPicked)
    {
        FlushIfFull();
        int start = _json.Length;
        frame.Data.CopyTo(_payload);
        FramePlan? plan = frame.Kind == CanFrameKind.Data ? _plans.Find(frame.Id, _payload, frame.Length) : null;
        bool isWritten = plan is not null && TryWriteLine(time, plan, frame.Length);
        isPicked = isWritten && plan!.IsPicked;
        if (!isPicked)
        {
            _json.Length = start;
        }

        return isWritten;
    }

    public void Write(Row row)
    {
        FlushIfFull();
        _json.Append(_rows.Format(row));
        _json.Append(_lineBreak);
    }

    /// <summary>Hands the lines so far to the output.</summary>
    public void Flush()
    {
        if (output is StreamWriter { Encoding: UTF8Encoding } bytes)
        {
            bytes.Flush();
            bytes.BaseStream.Write(_json.Written);
        }
        else
        {
            output.Write(Encoding.UTF8.GetString(_json.Written));
        }

        _json.Length = 0;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool TryWriteLine(decimal? time, FramePlan plan, int length)
    {
        _json.Append("{\"time\":"u8);
        if (time is { } seconds)
        {
            _json.AppendNumber(seconds);
        }
        else
        {
            _json.Append("null"u8);
        }

        bool isWritten = plan.TryWrite(_payload, length, _json);
        _json.Append(_lineEnd);
        return isWritten;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void FlushIfFull()
    {
        if (_json.Length >= FlushLength)
        {
            Flush();
        }
    }
}
