using CanSpecGen.Spec.Model;

namespace CanSpecGen.Spec.Changes;

/// <summary>Sets of whole numbers, however they are cut into intervals.</summary>
internal static class Intervals
{
    public static bool Cover(IEnumerable<Interval> outer, IEnumerable<Interval> inner)
    {
        List<Interval> merged = Merge(outer);
        return Merge(inner).All(part => merged.Any(whole => whole.Contains(part.Low) && whole.Contains(part.High)));
    }

    /// <summary>The same text for the same set, and null for an empty one.</summary>
    public static string? Describe(IEnumerable<Interval> intervals) =>
        Merge(intervals) is { Count: > 0 } merged ? string.Join(", ", merged) : null;

    private static List<Interval> Merge(IEnumerable<Interval> intervals)
    {
        List<Interval> merged = [];
        foreach (Interval next in intervals.OrderBy(interval => interval.Low))
        {
            if (merged is [.., Interval last] && next.Low <= last.High + 1)
            {
                merged[merged.Count - 1] = last with { High = Math.Max(last.High, next.High) };
            }
            else
            {
                merged.Add(next);
            }
        }

        return merged;
    }
}
