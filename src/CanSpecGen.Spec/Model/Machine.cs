using CanSpecGen.Spec.Support;

namespace CanSpecGen.Spec.Model;

/// <summary>An event, guard, action or timer of a state table.</summary>
public sealed record MachinePart(string Name, Notes Notes);

/// <summary>A state. It times out after a fixed time, or after one that the node supplies through a named timer.</summary>
public sealed record State(
    string Name,
    Notes Notes,
    TimeSpan? Timeout,
    string? Timer,
    EquatableArray<string> Entry,
    EquatableArray<string> Exit
)
{
    public bool TimesOut => Timeout is not null || Timer is not null;
}

public sealed record Condition(string Guard, bool IsNegated);

/// <summary>A row of a state table. Without a target, the actions run and the state is not left.</summary>
public sealed record Transition(
    EquatableArray<string> From,
    string Event,
    EquatableArray<Condition> Conditions,
    EquatableArray<string> Actions,
    string? To,
    Notes Notes
);

/// <summary>A state table. The first row that fits is taken.</summary>
public sealed record Machine(
    TypeRef Type,
    Notes Notes,
    string Initial,
    EquatableArray<State> States,
    EquatableArray<MachinePart> Events,
    EquatableArray<MachinePart> Guards,
    EquatableArray<MachinePart> Actions,
    EquatableArray<MachinePart> Timers,
    EquatableArray<Transition> Transitions
)
{
    /// <summary>The event that every table has.</summary>
    public const string TimeoutEvent = "timeout";
}
