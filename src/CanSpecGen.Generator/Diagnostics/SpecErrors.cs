using CanSpecGen.Spec.Diagnostics;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;

namespace CanSpecGen.Generator.Diagnostics;

internal static class SpecErrors
{
    public static DiagnosticDescriptor Describe(DiagnosticKind kind, string? manual = null) =>
        Descriptors.Make(kind.Id, kind.Title, kind.IsWarning ? DiagnosticSeverity.Warning : DiagnosticSeverity.Error, manual);

    public static Diagnostic ToRoslyn(this SpecDiagnostic diagnostic, string? manual)
    {
        (DiagnosticKind kind, SourceSpan span, string message) = diagnostic;
        var lines = new LinePositionSpan(
            new LinePosition(span.Line - 1, span.Column - 1),
            new LinePosition(span.EndLine - 1, span.EndColumn - 1)
        );
        return Diagnostic.Create(
            Describe(kind, manual),
            Location.Create(span.Path, new TextSpan(span.Offset, span.Length), lines),
            message
        );
    }

    /// <summary>An exception that left the generator would take the types of every other spec with it.</summary>
    public static SpecDiagnostic InternalError(string path, Exception fault) =>
        new(
            DiagnosticKind.InternalError,
            SourceSpan.StartOf(path),
            $"CanSpecGen failed on this spec ({fault.GetType().Name}: {fault.Message}). Please report this, with the spec."
        );
}
