using CanSpecGen.Spec.Support;

namespace CanSpecGen.Spec.Model;

/// <summary>What any element may say about itself: its meaning, its clauses, and why it is an assumption.</summary>
public sealed record Notes(string? Description, EquatableArray<string> Clauses, string? Assumed)
{
    public static Notes None { get; } = new(null, [], null);
}
