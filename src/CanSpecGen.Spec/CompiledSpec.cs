using CanSpecGen.Spec.Diagnostics;
using CanSpecGen.Spec.Model;
using CanSpecGen.Spec.Support;

namespace CanSpecGen.Spec;

/// <summary>An element that the spec marks as assumed, such as <c>messages.PHSM_GAIN</c>, and the reason.</summary>
public sealed record Assumption(SourceSpan Span, string Element, string Reason);

/// <summary>The outcome of compiling a spec.</summary>
/// <param name="Model">The checked model, or null if there is any diagnostic.</param>
/// <param name="Diagnostics">The spec's own faults.</param>
/// <param name="ImportedDiagnostics">The faults of the specs that it imports.</param>
/// <param name="Assumptions">What the spec's own file marks as assumed.</param>
public sealed record CompiledSpec(
    SpecModel? Model,
    EquatableArray<SpecDiagnostic> Diagnostics,
    EquatableArray<SpecDiagnostic> ImportedDiagnostics,
    EquatableArray<Assumption> Assumptions
)
{
    /// <summary>What was mended or left out in reading the spec and its imports. Only DBC files have any.</summary>
    public EquatableArray<SpecDiagnostic> Warnings { get; init; }

    /// <summary>How much of <see cref="Limits.Steps"/> checking it took.</summary>
    public long Steps { get; init; }

    /// <summary>The model of a spec whose only fault is its load limit, so that the load can still be shown.</summary>
    public SpecModel? OverloadedModel { get; init; }
}
