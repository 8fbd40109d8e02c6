using System.Runtime.CompilerServices;
using CanSpecGen.Cli.Output.Plans.Text;
using CanSpecGen.Cli.Output.Plans.Wire;
using CanSpecGen.Runtime;

namespace CanSpecGen.Cli.Output.Plans;

/// <summary>
/// One thread's JSON lines. A conforming frame goes straight from its payload to UTF-8 by a plan that is made once, and allocates
/// nothing. What runs for every frame is optimised at once: by the time the runtime would get to it, millions could have been written.
/// </summary>
internal sealed class PlannedLines(FramePlans plans, string lineBreak)
{
    private readonly byte[] _payload = new byte[FieldWindow.PaddedLength];
    private readonly Literal _lineEnd = new($",\"problems\":[]}}{lineBreak}");

    public JsonBuffer Json { get; } = new();

    /// <summary>Adds the frame's line, unless the filter drops it. Gives false, and adds nothing, if the frame needs the codec.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool TryAdd(decimal? time, in CanFrame frame, out bool isPicked)
    {
        int start = Json.Length;
        frame.Data.CopyTo(_payload);
        FramePlan? plan = frame.Kind == CanFrameKind.Data ? plans.Find(frame.Id, _payload, frame.Length) : null;
        bool isWritten = plan is not null && TryWriteLine(time, plan, frame.Length);
        isPicked = isWritten && plan!.IsPicked;
        if (!isPicked)
        {
            Json.Length = start;
        }

        return isWritten;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool TryWriteLine(decimal? time, FramePlan plan, int length)
    {
        JsonBuffer json = Json;
        json.Append("{\"time\":"u8);
        if (time is { } seconds)
        {
            json.AppendNumber(seconds);
        }
        else
        {
            json.Append("null"u8);
        }

        bool isWritten = plan.TryWrite(_payload, length, json);
        json.Append(_lineEnd);
        return isWritten;
    }
}
