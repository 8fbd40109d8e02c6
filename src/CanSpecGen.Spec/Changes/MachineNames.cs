using CanSpecGen.Spec.Model;

namespace CanSpecGen.Spec.Changes;

internal enum PartKind
{
    State,
    Event,
    Guard,
    Action,
    Timer,
}

/// <summary>Pairs the names in two state tables. A renamed part is known by where it is used.</summary>
internal sealed class MachineNames
{
    private readonly Dictionary<PartKind, Pairing<MachinePart>> _parts = [];
    private readonly Dictionary<(PartKind, string), string> _newNames = [];

    public MachineNames(Machine old, Machine now)
    {
        foreach (PartKind kind in Kinds)
        {
            _parts[kind] = new Pairing<MachinePart>(PartsOf(old, kind), PartsOf(now, kind)).ByName(part => part.Name);
        }

        HashSet<(PartKind, string)> kept =
        [
            .. Kinds.SelectMany(kind =>
                PartsOf(old, kind)
                    .Select(part => part.Name)
                    .Intersect(PartsOf(now, kind).Select(part => part.Name))
                    .Select(name => (kind, name))
            ),
        ];
        foreach (PartKind kind in Kinds)
        {
            _parts[kind].ByLikeness(part => UsesOf(old, (kind, part.Name), kept), part => UsesOf(now, (kind, part.Name), kept));
            foreach ((MachinePart before, MachinePart after) in _parts[kind].Pairs)
            {
                _newNames[(kind, before.Name)] = after.Name;
            }
        }
    }

    public static PartKind[] Kinds { get; } = [PartKind.State, PartKind.Event, PartKind.Guard, PartKind.Action, PartKind.Timer];

    public Pairing<MachinePart> this[PartKind kind] => _parts[kind];

    public string NewNameOf(PartKind kind, string name) => _newNames.TryGetValue((kind, name), out string? renamed) ? renamed : name;

    /// <summary>A row of the old table in the new table's names.</summary>
    public Transition Translate(Transition row) => Rename(row, NewNameOf);

    private static Transition Rename(Transition row, Func<PartKind, string, string> rename) =>
        new(
            [.. row.From.Select(state => rename(PartKind.State, state))],
            rename(PartKind.Event, row.Event),
            [.. row.Conditions.Select(condition => condition with { Guard = rename(PartKind.Guard, condition.Guard) })],
            [.. row.Actions.Select(action => rename(PartKind.Action, action))],
            row.To is null ? null : rename(PartKind.State, row.To),
            row.Notes
        );

    private static IEnumerable<MachinePart> PartsOf(Machine machine, PartKind kind) =>
        kind switch
        {
            PartKind.State => machine.States.Select(state => new MachinePart(state.Name, state.Notes)),
            PartKind.Event => machine.Events,
            PartKind.Guard => machine.Guards,
            PartKind.Action => machine.Actions,
            _ => machine.Timers,
        };

    // Other names that are in only one table are blanked too, so that several renames at once are still found.
    private static IEnumerable<string> UsesOf(Machine machine, (PartKind, string) part, HashSet<(PartKind, string)> kept)
    {
        const string Mark = "\0";
        string Blank(PartKind kind, string name) =>
            (kind, name) == part ? Mark
            : kept.Contains((kind, name)) || name == Machine.TimeoutEvent ? name
            : "?";

        IEnumerable<string> inRows =
            from row in machine.Transitions.Select(row => Rename(row, Blank))
            from state in row.From
            select $"{state} on {row.Event} {TransitionDiff.Describe(row)}";
        IEnumerable<string> inStates = machine.States.SelectMany(state =>
            state
                .Entry.Select(action => $"entry {Blank(PartKind.Action, action)}")
                .Concat(state.Exit.Select(action => $"exit {Blank(PartKind.Action, action)}"))
                .Concat(
                    state.TimesOut ? [$"timeout {state.Timeout} {(state.Timer is null ? null : Blank(PartKind.Timer, state.Timer))}"] : []
                )
                .Select(use => $"{Blank(PartKind.State, state.Name)} {use}")
        );
        return inRows
            .Concat(inStates)
            .Append($"initial {Blank(PartKind.State, machine.Initial)}")
            .Where(use => use.Any(character => character == Mark[0]));
    }
}
