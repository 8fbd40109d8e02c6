using CanSpecGen.Spec.Diagnostics;

namespace CanSpecGen.Spec.Syntax;

/// <summary>Refuses a file that is too long, or is not text.</summary>
internal static class TextCheck
{
    public static bool IsReadable(string path, string text, DiagnosticBag diagnostics)
    {
        if (text.Length > Limits.FileLength)
        {
            diagnostics.Report(
                DiagnosticKind.LimitExceeded,
                SourceSpan.StartOf(path),
                $"The file has more than {Limits.FileLength} characters. Split it, and import the parts."
            );
        }
        else if (text.Contains('\0'))
        {
            diagnostics.Report(
                DiagnosticKind.UnreadableFile,
                SourceSpan.StartOf(path),
                "The file has zero bytes in it, so it is binary, or UTF-16 without a byte-order mark. Save it as UTF-8."
            );
        }

        return diagnostics.ReportCount == 0;
    }
}
