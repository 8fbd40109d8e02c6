using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;

namespace CanSpecGen.Benchmarks.Compiling;

/// <summary>A spec as the compiler hands it over. The generator caches by the text's identity, so a timed run needs a new one.</summary>
internal sealed class SpecText(string path, string text) : AdditionalText
{
    private readonly SourceText _text = SourceText.From(text);

    public override string Path => path;

    public SpecText Afresh() => new(path, text);

    public override SourceText GetText(CancellationToken cancellationToken = default) => _text;
}
