using System.Diagnostics.CodeAnalysis;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;

namespace CanSpecGen.Benchmarks.Compiling;

/// <summary>Marks every additional file as a spec, as the package's targets mark a <c>CanSpec</c> item.</summary>
internal sealed class SpecOptions : AnalyzerConfigOptionsProvider
{
    public override AnalyzerConfigOptions GlobalOptions { get; } = new Options(isSpec: false);

    public override AnalyzerConfigOptions GetOptions(SyntaxTree tree) => GlobalOptions;

    public override AnalyzerConfigOptions GetOptions(AdditionalText textFile) => new Options(isSpec: true);

    private sealed class Options(bool isSpec) : AnalyzerConfigOptions
    {
        public override bool TryGetValue(string key, [NotNullWhen(true)] out string? value)
        {
            value = isSpec && key == "build_metadata.AdditionalFiles.IsCanSpec" ? "true" : null;
            return value is not null;
        }
    }
}
