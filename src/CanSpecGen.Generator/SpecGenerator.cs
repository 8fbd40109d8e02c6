using System.Collections.Immutable;
using System.Text;
using CanSpecGen.Generator.Pipeline;
using CanSpecGen.Spec.Diagnostics;
using CanSpecGen.Spec.Sources;
using CanSpecGen.Spec.Support;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;

namespace CanSpecGen.Generator;

/// <summary>Turns each <c>CanSpec</c> item into C#. Every step gives a value that compares by content, so the next runs only if that changed.</summary>
[Generator(LanguageNames.CSharp)]
public sealed class SpecGenerator : IIncrementalGenerator
{
    private const string IsSpecOption = "build_metadata.AdditionalFiles.IsCanSpec";

    public void Initialize(IncrementalGeneratorInitializationContext context)
    {
        IncrementalValuesProvider<ParsedSpec> parsed = context
            .AdditionalTextsProvider.Combine(context.AnalyzerConfigOptionsProvider)
            .Where(static file => file.Right.GetOptions(file.Left).TryGetValue(IsSpecOption, out string? isSpec) && isSpec == "true")
            .Select(static (file, token) => new SpecFile(SpecPaths.Normalize(file.Left.Path), file.Left.GetText(token)?.ToString() ?? ""))
            .Select(static (file, _) => new ParsedSpec(file))
            .WithTrackingName(StepNames.Parse);

        IncrementalValuesProvider<CheckedSpec> compiled = parsed
            .Combine(parsed.Collect())
            .Select(static (input, _) => ProjectImports.Collect(input.Left, input.Right))
            .Select(static (set, _) => CheckedSpec.Compile(set))
            .WithTrackingName(StepNames.Compile);

        IncrementalValueProvider<GenerationPlan> plan = compiled
            .Select(static (spec, _) => spec.Sound)
            .Collect()
            .Combine(context.CompilationProvider.Select(static (compilation, _) => ReferencedSpecs.Find(compilation)))
            .Select(static (input, _) => GenerationPlan.Make(input.Left.OfType<SoundSpec>(), input.Right))
            .WithTrackingName(StepNames.Plan);

        IncrementalValuesProvider<EmittedSpec> emitted = plan.SelectMany(static (plan, _) => plan.Units.ToImmutableArray())
            .Select(static (unit, token) => EmittedSpec.Emit(unit, token))
            .WithTrackingName(StepNames.Emit);

        context.RegisterSourceOutput(compiled.Select(static (spec, _) => spec.Diagnostics), Report);
        context.RegisterSourceOutput(plan.Select(static (plan, _) => plan.Diagnostics), Report);
        context.RegisterSourceOutput(
            emitted,
            static (output, spec) =>
            {
                Report(output, spec.Diagnostics);
                foreach (SourceFile file in spec.Files)
                {
                    output.AddSource(file.HintName, SourceText.From(file.Text, Encoding.UTF8));
                }
            }
        );
    }

    private static void Report(SourceProductionContext output, EquatableArray<SpecDiagnostic> diagnostics)
    {
        foreach (SpecDiagnostic diagnostic in diagnostics)
        {
            output.ReportDiagnostic(diagnostic.ToRoslyn());
        }
    }
}
