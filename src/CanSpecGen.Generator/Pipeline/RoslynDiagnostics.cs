using CanSpecGen.Spec.Diagnostics;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;

namespace CanSpecGen.Generator.Pipeline;

internal static class RoslynDiagnostics
{
    public static Diagnostic ToRoslyn(this SpecDiagnostic diagnostic)
    {
        (DiagnosticKind kind, SourceSpan span, string message) = diagnostic;
        var descriptor = new DiagnosticDescriptor(
            kind.Id,
            kind.Title,
            "{0}",
            "CanSpecGen",
            DiagnosticSeverity.Error,
            isEnabledByDefault: true
        );
        var lines = new LinePositionSpan(
            new LinePosition(span.Line - 1, span.Column - 1),
            new LinePosition(span.EndLine - 1, span.EndColumn - 1)
        );
        return Diagnostic.Create(descriptor, Location.Create(span.Path, new TextSpan(span.Offset, span.Length), lines), message);
    }

    /// <summary>An exception that left the generator would take the types of every other spec with it.</summary>
    public static SpecDiagnostic InternalError(string path, Exception fault) =>
        new(
            DiagnosticKind.InternalError,
            SourceSpan.StartOf(path),
            $"CanSpecGen failed on this spec ({fault.GetType().Name}: {fault.Message}). Please report this, with the spec."
        );
}
