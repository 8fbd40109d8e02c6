namespace CanAerospace.Nodes;

/// <summary>The groups of transmission slots in table 6.2-1. Each value is the number of minor frames in the group's period.</summary>
public enum SlotGroup
{
    /// <summary>Every 12.5 ms.</summary>
    A = 1,

    /// <summary>Every 25 ms.</summary>
    B = 2,

    /// <summary>Every 50 ms.</summary>
    C = 4,

    /// <summary>Every 100 ms.</summary>
    D = 8,

    /// <summary>Every 200 ms.</summary>
    E = 16,

    /// <summary>Every 400 ms.</summary>
    F = 32,

    /// <summary>Every second.</summary>
    G = 80,
}

/// <summary>When a parameter is sent. A <see cref="Schedule"/> gives them out.</summary>
public sealed record Slot
{
    internal Slot(SlotGroup group, int number, int minorFrame, TimeSpan start) =>
        (Group, Number, MinorFrame, Offset) = (group, number, minorFrame, (minorFrame * Schedule.MinorFrame) + start);

    /// <summary>The group.</summary>
    public SlotGroup Group { get; }

    /// <summary>The slot's number in its group.</summary>
    public int Number { get; }

    /// <summary>Which minor frame of the period it is in.</summary>
    public int MinorFrame { get; }

    /// <summary>The time from one sending to the next.</summary>
    public TimeSpan Period => (int)Group * Schedule.MinorFrame;

    /// <summary>The time from the start of the schedule to the first sending.</summary>
    public TimeSpan Offset { get; }

    /// <summary>As the standard writes it: A3, or D1[5].</summary>
    public override string ToString() => Group == SlotGroup.A ? $"A{Number}" : $"{Group}{Number}[{MinorFrame}]";
}
