using CanSpecGen.Spec;
using CanSpecGen.Spec.Diagnostics;
using CanSpecGen.Spec.Model;
using CanSpecGen.Spec.Sources;
using CanSpecGen.Spec.Support;

namespace CanSpecGen.Cli.Input;

/// <summary>Compiles what the command line calls a SPEC: a file, or a bundled name.</summary>
internal static class SpecLoader
{
    public static string Help { get; } = $"A YAML file, or a bundled name: {string.Join(", ", BundledSpecs.Names)}.";

    public static CompiledSpec Compile(string spec) => SpecCompiler.Compile(Collect(spec));

    /// <summary>The spec's file with all that it imports, read but not yet checked.</summary>
    public static SpecSet Collect(string spec)
    {
        ParsedSpec root = Read(spec)
            ?? BundledSpecs.Find(spec)
            ?? throw new ToolException(
                Directory.Exists(spec)
                    ? $"'{spec}' is a folder. Name a spec file in it."
                    : $"there is no file or bundled spec '{spec}'. {Suggestion.For(spec, BundledSpecs.Names, "")}"
            );
        return SpecSet.Collect(root, (importer, reference) =>
            BundledSpecs.Contains(importer) ? null : Read(SpecPaths.Beside(importer.Path, reference))
        );
    }

    /// <summary>The models, for a command that cannot go on with a broken spec.</summary>
    public static SpecModel[] Load(IEnumerable<string> specs)
    {
        CompiledSpec[] compiled = [.. specs.Select(Compile)];
        string[] faults = [.. compiled.SelectMany(AllDiagnostics).Distinct().Select(diagnostic => diagnostic.ToString())];
        return faults.Length == 0 ? [.. compiled.Select(spec => spec.Model!)] : throw new ToolException(faults);
    }

    public static IEnumerable<SpecDiagnostic> AllDiagnostics(CompiledSpec spec) => spec.ImportedDiagnostics.Concat(spec.Diagnostics);

    private static ParsedSpec? Read(string path) =>
        File.Exists(path) ? new ParsedSpec(new SpecFile(SpecPaths.Normalize(path), TextFiles.ReadAll(path))) : null;
}
