using CanSpecGen.Spec.Model;
using CanSpecGen.Spec.Support;

namespace CanSpecGen.Spec.Changes;

/// <summary>A place in the spec, and the list that changes found there are added to.</summary>
internal sealed record ChangeLog(List<Change> Changes, string Element = "spec", string? Name = null, string? Part = null)
{
    public const string AddedAspect = "added";
    public const string RemovedAspect = "removed";

    /// <summary>The worst that a change here can be. What is never sent cannot break the wire.</summary>
    public Impact Worst { get; init; } = Impact.BreaksWire;

    public ChangeLog At(string element, string? name = null) => new(Changes, element, name);

    public ChangeLog In(string part) => this with { Part = Part is null ? part : $"{Part}, {part}" };

    public void Added(Impact impact, string? detail = null, string? reason = null) => Add(impact, AddedAspect, null, detail, reason);

    public void Removed(Impact impact, string? detail = null, string? reason = null) => Add(impact, RemovedAspect, detail, null, reason);

    /// <summary>Notes a change, unless the two values are equal.</summary>
    public void Compare(Impact impact, string aspect, object? old, object? now, string? reason = null)
    {
        if (!Equals(old, now))
        {
            Add(impact, aspect, TextOf(old), TextOf(now), reason);
        }
    }

    /// <summary>A new spelling that is recased to the same C# name breaks nothing.</summary>
    public void CompareNames(string old, string now)
    {
        bool isRespelt = Recasing.Pascal(old) == Recasing.Pascal(now);
        Compare(isRespelt ? Impact.Compatible : Impact.BreaksCallers, "name", old, now, isRespelt ? "the C# name is the same" : null);
    }

    /// <summary>Of all the notes, only whether an element is deprecated has an effect.</summary>
    public void CompareNotes(Notes old, Notes now) =>
        Compare(
            Impact.Compatible,
            "deprecated",
            old.Deprecated is not null,
            now.Deprecated is not null,
            now.Deprecated is { Length: > 0 } advice ? advice : null
        );

    public void Add(Impact impact, string aspect, string? old, string? now, string? reason = null) =>
        Changes.Add(new Change(impact > Worst ? Worst : impact, Element, Name, Part, aspect, old, now, reason));

    private static string? TextOf(object? value) =>
        value switch
        {
            bool flag => flag ? "true" : "false",
            TimeSpan time => DurationText.Format(time),
            Enum word => word.ToString().ToLowerInvariant(),
            _ => value?.ToString(),
        };
}
