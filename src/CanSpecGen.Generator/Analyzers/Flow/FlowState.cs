using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.FlowAnalysis;

namespace CanSpecGen.Generator.Analyzers.Flow;

/// <summary>What is known at one point of a method, on every path that leads there.</summary>
/// <param name="Variables">By local, parameter or <see cref="CaptureId"/>.</param>
/// <param name="Cells">By site.</param>
internal sealed record FlowState(ImmutableDictionary<object, Value> Variables, ImmutableDictionary<object, Cell> Cells)
{
    public static FlowState Empty { get; } = new(ImmutableDictionary<object, Value>.Empty, ImmutableDictionary<object, Cell>.Empty);

    public Cell CellOf(object site) => Cells.TryGetValue(site, out Cell? cell) ? cell : Cell.Unknown;

    public FlowState WithCell(object site, Cell cell) => this with { Cells = Cells.SetItem(site, cell) };

    /// <summary>The state after a write, which may show in any other shared buffer.</summary>
    public FlowState Written(object site, Cell cell) => (cell.IsShared ? WithoutSharedBytes() : this).WithCell(site, cell);

    public FlowState WithoutSharedBytes() =>
        this with
        {
            Cells = Cells.SetItems(
                Cells
                    .Where(entry => entry.Value.IsShared)
                    .Select(entry => new KeyValuePair<object, Cell>(entry.Key, entry.Value with { Bytes = [] }))
            ),
        };

    /// <summary>The state once code that is out of sight can reach the buffer.</summary>
    public FlowState Sharing(Value? value) =>
        value is View view ? WithCell(view.Buffer, CellOf(view.Buffer) with { IsShared = true }) : this;

    public FlowState Assigning(object variable, Value? value)
    {
        // What came in by this symbol before can no longer be told from what it holds now.
        FlowState rest = variable is ISymbol && !variable.Equals(value?.Site) ? Forgetting(variable) : this;
        return rest with { Variables = value is null ? rest.Variables.Remove(variable) : rest.Variables.SetItem(variable, value) };
    }

    public FlowState Forgetting(object site) =>
        new(Variables.RemoveRange(Variables.Where(entry => site.Equals(entry.Value.Site)).Select(entry => entry.Key)), Cells.Remove(site));

    public FlowState Assuming(Value? condition, bool isTrue) =>
        condition is Evidence evidence && evidence.HoldsWhen == isTrue
            ? WithCell(evidence.Subject, CellOf(evidence.Subject).With(evidence.Placement))
            : this;

    public FlowState Join(FlowState other)
    {
        FlowState joined = Empty with
        {
            Cells = Cells
                .Where(entry => other.Cells.ContainsKey(entry.Key))
                .ToImmutableDictionary(entry => entry.Key, entry => entry.Value.Join(other.Cells[entry.Key])),
        };
        foreach (object variable in Variables.Keys.Union(other.Variables.Keys))
        {
            (Value? one, Value? two) = (Variables.GetValueOrDefault(variable), other.Variables.GetValueOrDefault(variable));

            // A variable's choices could be narrowed by tests that are not followed, so only an expression keeps them.
            Value? value = variable is CaptureId ? Choice.Between(one, two) : Value.Join(one, two);
            joined = value is null ? joined.Sharing(one).Sharing(two) : joined with { Variables = joined.Variables.Add(variable, value) };
        }

        return joined;
    }

    public bool KnowsTheSameAs(FlowState other) =>
        Variables.Count == other.Variables.Count
        && Variables.All(entry => other.Variables.GetValueOrDefault(entry.Key) == entry.Value)
        && Cells.Keys.Concat(other.Cells.Keys).All(site => CellOf(site) == other.CellOf(site));
}
