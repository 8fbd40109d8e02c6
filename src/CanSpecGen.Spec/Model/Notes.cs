using CanSpecGen.Spec.Support;

namespace CanSpecGen.Spec.Model;

/// <summary>What any element may say about itself: its meaning, its clauses, and why it is an assumption.</summary>
public sealed record Notes(string? Description, EquatableArray<string> Clauses, string? Assumed)
{
    public static Notes None { get; } = new(null, [], null);

    /// <summary>Null for an element that is not deprecated. Else what to use in its place, which may be empty.</summary>
    public string? Deprecated { get; init; }
}
