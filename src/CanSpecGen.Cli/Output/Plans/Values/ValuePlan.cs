using CanSpecGen.Cli.Output.Plans.Text;

namespace CanSpecGen.Cli.Output.Plans.Values;

/// <summary>Writes one JSON value straight from a payload.</summary>
internal abstract class ValuePlan
{
    /// <summary>The plan that leaves every frame to the codec.</summary>
    public static ValuePlan None { get; } = new Declining();

    /// <summary>Gives false if the value has a problem, or needs the codec for another reason. Part of it may have been written.</summary>
    public abstract bool TryWrite(byte[] payload, JsonBuffer json);

    private sealed class Declining : ValuePlan
    {
        public override bool TryWrite(byte[] payload, JsonBuffer json) => false;
    }
}
