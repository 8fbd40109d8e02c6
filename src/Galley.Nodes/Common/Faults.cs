namespace Galley.Nodes;

/// <summary>What is wrong with a node, by the error matrix.</summary>
/// <param name="Failures">Errors that put it in the Error state.</param>
/// <param name="Malfunctions">Errors that do not.</param>
/// <param name="Warnings">Warnings and information.</param>
public readonly record struct Faults(Failures Failures = default, Malfunctions Malfunctions = default, Warnings Warnings = default)
{
    internal Faults With(Faults more) => new(Failures | more.Failures, Malfunctions | more.Malfunctions, Warnings | more.Warnings);

    internal Faults Without(Faults gone) => new(Failures & ~gone.Failures, Malfunctions & ~gone.Malfunctions, Warnings & ~gone.Warnings);
}

/// <summary>The equipment's own test.</summary>
public interface ISelfTest
{
    /// <summary>Tests the equipment. It must return promptly, as the node does nothing meanwhile.</summary>
    Faults Run();
}
