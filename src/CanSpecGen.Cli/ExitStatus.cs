namespace CanSpecGen.Cli;

internal static class ExitStatus
{
    public const int Fine = 0;
    public const int WrongInput = 1;
    public const int BadUsage = 2;
}

/// <summary>Ends a command with messages for the user and an exit status.</summary>
internal sealed class ToolException(IEnumerable<string> lines, int status = ExitStatus.WrongInput) : Exception
{
    public ToolException(string message, int status = ExitStatus.WrongInput)
        : this([$"error: {message}"], status) { }

    public IEnumerable<string> Lines => lines;

    public int Status => status;
}
