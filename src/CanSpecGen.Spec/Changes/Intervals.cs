using CanSpecGen.Spec.Model;

namespace CanSpecGen.Spec.Changes;

/// <summary>Sets of whole numbers, however they are cut into intervals.</summary>
internal static class Intervals
{
    public static bool Cover(IEnumerable<Interval> outer, IEnumerable<Interval> inner)
    {
        List<Interval> merged = Interval.Merge(outer);
        return Interval.Merge(inner).All(part => merged.Any(whole => whole.Contains(part.Low) && whole.Contains(part.High)));
    }

    /// <summary>The same text for the same set, and null for an empty one.</summary>
    public static string? Describe(IEnumerable<Interval> intervals) =>
        Interval.Merge(intervals) is { Count: > 0 } merged ? string.Join(", ", merged) : null;
}
