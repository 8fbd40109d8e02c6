using CanSpecGen.Generator.Diagnostics;
using CanSpecGen.Spec;
using CanSpecGen.Spec.Diagnostics;
using CanSpecGen.Spec.Model;
using CanSpecGen.Spec.Sources;
using CanSpecGen.Spec.Support;

namespace CanSpecGen.Generator.Pipeline;

/// <summary>A spec without faults, and the file to blame if generating it fails.</summary>
internal sealed record SoundSpec(string Path, SpecModel Model);

/// <summary>One of the project's specs after its checks. Those that it imports report their own faults.</summary>
internal sealed record CheckedSpec(SoundSpec? Sound, EquatableArray<SpecDiagnostic> Diagnostics)
{
    public static CheckedSpec Compile(SpecSet set)
    {
        string path = set.Root.File.Path;
        try
        {
            CompiledSpec compiled = SpecCompiler.Compile(set);
            return new CheckedSpec(compiled.Model is { } model ? new SoundSpec(path, model) : null, compiled.Diagnostics);
        }
        catch (Exception fault)
        {
            return new CheckedSpec(null, [SpecErrors.InternalError(path, fault)]);
        }
    }
}
