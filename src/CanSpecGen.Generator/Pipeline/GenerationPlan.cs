using CanSpecGen.Generator.Naming;
using CanSpecGen.Spec.Diagnostics;
using CanSpecGen.Spec.Model;
using CanSpecGen.Spec.Support;

namespace CanSpecGen.Generator.Pipeline;

/// <summary>A spec to emit, and a folder for its hint names that no other spec has.</summary>
internal sealed record GenerationUnit(SoundSpec Spec, string Folder);

/// <summary>What to generate: the project's specs, and those that they import unless a referenced assembly has them.</summary>
internal sealed record GenerationPlan(EquatableArray<GenerationUnit> Units, EquatableArray<SpecDiagnostic> Diagnostics)
{
    public static GenerationPlan Make(IEnumerable<SoundSpec> project, EquatableArray<string> referenced)
    {
        SoundSpec[] listed = [.. project];
        IEnumerable<SoundSpec> imported = listed
            .SelectMany(spec => spec.Model.WithAllImports().Select(import => spec with { Model = import }))
            .Where(import => !referenced.Contains(import.Model.Key));

        List<GenerationUnit> units = [];
        List<SpecDiagnostic> diagnostics = [];
        Dictionary<string, SoundSpec> typeOwners = [];
        var folders = new NameScope(StringComparer.OrdinalIgnoreCase);
        foreach (SoundSpec spec in listed.Concat(imported).Where(spec => !units.Exists(unit => IsSame(unit.Spec.Model, spec.Model))))
        {
            // The key stands for the spec's identity, which imports rely on, even if it has no types.
            string[] types =
            [
                .. new TypeNames(spec.Model).All.Select(name => $"the type {spec.Model.Namespace}.{name}"),
                $"the spec {spec.Model.Key}",
            ];
            if (types.FirstOrDefault(typeOwners.ContainsKey) is { } clash)
            {
                diagnostics.Add(
                    new SpecDiagnostic(
                        DiagnosticKind.ClashingSpecs,
                        SourceSpan.StartOf(spec.Path),
                        $"Both this spec and {typeOwners[clash].Path} give {clash}. Give one of them another 'namespace', or rename what they both define."
                    )
                );
                continue;
            }

            Array.ForEach(types, type => typeOwners.Add(type, spec));
            units.Add(new GenerationUnit(spec, folders.Claim($"{spec.Model.Namespace}.{CSharpName.Pascal(spec.Model.Name)}")));
        }

        return new GenerationPlan([.. units], [.. diagnostics.Distinct()]);
    }

    private static bool IsSame(SpecModel one, SpecModel other) => one.Key == other.Key && one == other;
}
