using System.Collections.Immutable;
using System.Reflection;
using System.Text.Json;
using CanSpecGen.Benchmarks.Compiling;
using CanSpecGen.Generator;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;

namespace CanSpecGen.Benchmarks.Build;

/// <summary>A project with the files, options and analyzers that MSBuild gives the compiler. The analyzers' rules are at their defaults.</summary>
internal sealed record Project(
    CSharpCommandLineArguments Arguments,
    string[] Sources,
    SpecText[] Specs,
    MetadataReference[] References,
    DiagnosticAnalyzer[] SdkAnalyzers
)
{
    public static async Task<Project> Load(string path)
    {
        string root = typeof(Project)
            .Assembly.GetCustomAttributes<AssemblyMetadataAttribute>()
            .Single(entry => entry.Key == "RepositoryRoot")
            .Value!;
        string folder = Path.Combine(root, path);

        // As an IDE does it. NonExistentFile makes the step run even if its output is up to date.
        using JsonDocument answer = JsonDocument.Parse(
            await Tool.Run(
                folder,
                "dotnet",
                "msbuild",
                "-t:Compile",
                "-nodeReuse:false",
                "-getItem:CscCommandLineArgs",
                "-p:Configuration=Release;BuildProjectReferences=false;SkipCompilerExecution=true;ProvideCommandLineArgs=true;NonExistentFile=none"
            )
        );
        CSharpCommandLineArguments arguments = CSharpCommandLineParser.Default.Parse(
            answer
                .RootElement.GetProperty("Items")
                .GetProperty("CscCommandLineArgs")
                .EnumerateArray()
                .Select(item => item.GetProperty("Identity").GetString()!),
            folder,
            sdkDirectory: null
        );
        var loader = new Loader();
        return new Project(
            arguments,
            [.. arguments.SourceFiles.Select(file => file.Path)],
            [.. arguments.AdditionalFiles.Select(file => new SpecText(file.Path, File.ReadAllText(file.Path)))],
            [.. arguments.MetadataReferences.Select(reference => MetadataReference.CreateFromFile(reference.Reference))],
            [
                .. arguments
                    .AnalyzerReferences.Where(file => Path.GetFileName(file.FilePath).Contains("NetAnalyzers", StringComparison.Ordinal))
                    .SelectMany(file => new AnalyzerFileReference(file.FilePath, loader).GetAnalyzers(LanguageNames.CSharp)),
            ]
        );
    }

    /// <summary>Generates, compiles and analyses, without writing the assembly. It gives the seconds that each analyzer ran.</summary>
    public Dictionary<DiagnosticAnalyzer, double> Build(ImmutableArray<DiagnosticAnalyzer> analyzers)
    {
        ImmutableArray<AdditionalText> specs = [.. Specs.Select(spec => spec.Afresh())];
        var options = new AnalyzerOptions(specs, new SpecOptions());
        CSharpGeneratorDriver
            .Create([new SpecGenerator().AsSourceGenerator()], specs, Arguments.ParseOptions, options.AnalyzerConfigOptionsProvider)
            .RunGeneratorsAndUpdateCompilation(
                CSharpCompilation.Create(
                    Arguments.CompilationName,
                    Sources.Select(file => CSharpSyntaxTree.ParseText(File.ReadAllText(file), Arguments.ParseOptions, file)),
                    References,
                    Arguments.CompilationOptions.WithGeneralDiagnosticOption(ReportDiagnostic.Default)
                ),
                out Compilation compilation,
                out _
            );
        AnalysisResult result = compilation
            .WithAnalyzers(
                analyzers,
                new CompilationWithAnalyzersOptions(
                    options,
                    onAnalyzerException: null,
                    concurrentAnalysis: true,
                    logAnalyzerExecutionTime: true
                )
            )
            .GetAnalysisResultAsync(CancellationToken.None)
            .GetAwaiter()
            .GetResult();
        return result.GetAllDiagnostics().FirstOrDefault(finding => finding.Id == "AD0001") is { } crash
            ? throw new InvalidOperationException(crash.ToString())
            : result.AnalyzerTelemetryInfo.ToDictionary(entry => entry.Key, entry => entry.Value.ExecutionTime.TotalSeconds);
    }

    private sealed class Loader : IAnalyzerAssemblyLoader
    {
        public void AddDependencyLocation(string fullPath) { }

        public Assembly LoadFromPath(string fullPath) => Assembly.LoadFrom(fullPath);
    }
}
