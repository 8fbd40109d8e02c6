namespace CanSpecGen.Spec.Diagnostics;

/// <summary>Ends the work on a file that is past a limit. It becomes a diagnostic, and never leaves this assembly.</summary>
#pragma warning disable CA1064 // No caller can meet it.
internal sealed class RefusalException(SourceSpan span, string message) : Exception(message)
#pragma warning restore CA1064
{
    public SourceSpan Span => span;
}
