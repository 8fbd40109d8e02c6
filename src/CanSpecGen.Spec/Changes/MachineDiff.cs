using CanSpecGen.Spec.Model;

namespace CanSpecGen.Spec.Changes;

/// <summary>Compares two state tables. Other nodes see how a node behaves, so changed behaviour counts as a break on the wire.</summary>
internal sealed class MachineDiff(Machine old, Machine now, ChangeLog log)
{
    private readonly MachineNames _names = new(old, now);

    public void Compare()
    {
        foreach (PartKind kind in MachineNames.Kinds)
        {
            CompareParts(kind);
        }

        if (_names.NewNameOf(PartKind.State, old.Initial) != now.Initial)
        {
            log.Add(Impact.BreaksWire, "initial", old.Initial, now.Initial);
        }

        Dictionary<string, State> oldStates = old.States.ToDictionary(state => _names.NewNameOf(PartKind.State, state.Name));
        ILookup<(string, string), Transition> before = RowsOf(old.Transitions.Select(_names.Translate));
        ILookup<(string, string), Transition> after = RowsOf(now.Transitions);
        foreach (State state in now.States.Where(state => oldStates.ContainsKey(state.Name)))
        {
            CompareStates(oldStates[state.Name], state, log.In($"state {state.Name}"));
        }

        foreach ((string state, string trigger) in after.Concat(before).Select(rows => rows.Key).Distinct())
        {
            TransitionDiff.Compare([.. before[(state, trigger)]], [.. after[(state, trigger)]], log.In($"transition {state} on {trigger}"));
        }
    }

    private void CompareParts(PartKind kind)
    {
        ChangeLog LogOf(MachinePart part) => log.In($"{kind.ToString().ToLowerInvariant()} {part.Name}");
        foreach (MachinePart part in _names[kind].Removed)
        {
            LogOf(part).Removed(Impact.BreaksCallers);
        }

        foreach ((MachinePart before, MachinePart after) in _names[kind].Pairs)
        {
            LogOf(after).CompareNames(before.Name, after.Name);
            LogOf(after).CompareNotes(before.Notes, after.Notes);
        }

        bool isAbstract = kind is not (PartKind.State or PartKind.Event);
        foreach (MachinePart part in _names[kind].Added)
        {
            LogOf(part)
                .Added(isAbstract ? Impact.BreaksCallers : Impact.Compatible, reason: isAbstract ? "it is a new abstract method" : null);
        }
    }

    private void CompareStates(State before, State after, ChangeLog place)
    {
        string? ActionsOf(IEnumerable<string> actions) => actions.Any() ? string.Join(", ", actions) : null;
        string Renamed(string action) => _names.NewNameOf(PartKind.Action, action);

        place.Compare(
            Impact.BreaksWire,
            "timeout",
            before.Timer is null ? before.Timeout : _names.NewNameOf(PartKind.Timer, before.Timer),
            (object?)after.Timer ?? after.Timeout
        );
        place.Compare(Impact.BreaksWire, "entry", ActionsOf(before.Entry.Select(Renamed)), ActionsOf(after.Entry));
        place.Compare(Impact.BreaksWire, "exit", ActionsOf(before.Exit.Select(Renamed)), ActionsOf(after.Exit));
    }

    private static ILookup<(string, string), Transition> RowsOf(IEnumerable<Transition> rows) =>
        rows.SelectMany(row => row.From.Select(state => (State: state, Row: row)))
            .ToLookup(entry => (entry.State, entry.Row.Event), entry => entry.Row);
}
