using CanSpecGen.Spec.Support;

namespace CanSpecGen.Spec.Diagnostics;

/// <summary>Collects diagnostics. A fault in a shared group or type is met at each use, but listed once.</summary>
public sealed class DiagnosticBag
{
    private readonly List<SpecDiagnostic> _reports = [];

    /// <summary>Counts repeats too, so a caller can tell whether the part that it just read has faults.</summary>
    public int ReportCount => _reports.Count;

    public void Report(DiagnosticKind kind, SourceSpan span, string message) => _reports.Add(new SpecDiagnostic(kind, span, message));

    public EquatableArray<SpecDiagnostic> InFileOrder() =>
        [
            // An unknown key is met again wherever its mapping is merged into another.
            .. _reports
                .GroupBy(report => (report.Kind, report.Span, report.Kind == DiagnosticKind.UnknownKey ? null : report.Message))
                .Select(repeats => repeats.First())
                .OrderBy(report => report.Span.Path, StringComparer.Ordinal)
                .ThenBy(report => report.Span.Offset),
        ];
}
