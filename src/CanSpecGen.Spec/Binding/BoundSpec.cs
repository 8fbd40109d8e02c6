using CanSpecGen.Spec.Diagnostics;
using CanSpecGen.Spec.Model;
using CanSpecGen.Spec.Support;

namespace CanSpecGen.Spec.Binding;

/// <summary>A spec as its importers see it. Model and context are null if the file could not be read at all.</summary>
internal sealed record BoundSpec(SpecModel? Model, BindingContext? Context, EquatableArray<SpecDiagnostic> Diagnostics);

/// <summary>A definition with its place. A broken one has had a fault reported, so checks that would only repeat it pass it by.</summary>
internal sealed record Located<T>(T Value, SourceSpan Span, bool IsBroken);
