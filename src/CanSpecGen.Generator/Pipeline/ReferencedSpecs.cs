using CanSpecGen.Generator.Analyzers.Layouts;
using CanSpecGen.Spec.Support;
using Microsoft.CodeAnalysis;

namespace CanSpecGen.Generator.Pipeline;

/// <summary>Finds the specs whose types a referenced assembly already has.</summary>
internal static class ReferencedSpecs
{
    // This runs on every edit to C#, so it reads the attributes only of assemblies that use the runtime.
    public static EquatableArray<string> Find(Compilation compilation) =>
        [
            .. compilation
                .SourceModule.ReferencedAssemblySymbols.Where(assembly => assembly.UsesRuntime())
                .SelectMany(assembly => assembly.GetAttributes())
                .Where(attribute => attribute.AttributeClass?.Name == "GeneratedSpecAttribute")
                .Select(attribute => attribute.ConstructorArguments.FirstOrDefault().Value)
                .OfType<string>(),
        ];
}
