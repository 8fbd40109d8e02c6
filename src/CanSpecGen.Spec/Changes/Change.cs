namespace CanSpecGen.Spec.Changes;

/// <summary>What a change does to those who use the old spec, from the mildest to the worst.</summary>
public enum Impact
{
    /// <summary>What was valid stays valid and means the same, and C# that used the old types still compiles and runs.</summary>
    Compatible,

    /// <summary>The bytes are the same, but C# that used the old types may not compile, or may throw.</summary>
    BreaksCallers,

    /// <summary>A node built from the old spec and one built from the new may misunderstand one another.</summary>
    BreaksWire,
}

/// <summary>One difference between two specs. Names are those of the new spec, unless the thing was removed.</summary>
/// <param name="Impact">What it breaks.</param>
/// <param name="Element">The kind of definition, such as <c>message</c>.</param>
/// <param name="Name">The definition's name. The bus and the spec itself have none.</param>
/// <param name="Part">Where in the definition, such as <c>field power</c>.</param>
/// <param name="Aspect"><c>added</c>, <c>removed</c>, or what changed, such as <c>scale</c>.</param>
/// <param name="Old">The value before, if there was one.</param>
/// <param name="New">The value after, if there is one.</param>
/// <param name="Reason">Why it has that impact, where that is not plain.</param>
public sealed record Change(
    Impact Impact,
    string Element,
    string? Name,
    string? Part,
    string Aspect,
    string? Old,
    string? New,
    string? Reason
)
{
    /// <summary>Such as "field power: scale 50 -> 25".</summary>
    public string Description
    {
        get
        {
            string what = Aspect is ChangeLog.AddedAspect or ChangeLog.RemovedAspect
                ? Aspect + ((New ?? Old) is { } detail ? $", {detail}" : "")
                : $"{Aspect} {Old ?? "none"} -> {New ?? "none"}";
            return (Part is null ? "" : $"{Part}: ") + what + (Reason is null ? "" : $" ({Reason})");
        }
    }
}
