using CanSpecGen.Cli.Output;
using CanSpecGen.Spec.Support;

namespace CanSpecGen.Cli;

/// <summary>The tool's three streams. Results go to <paramref name="Output"/>, and messages to <paramref name="Error"/>.</summary>
internal sealed record Terminal(Stream Input, TextWriter Output, TextWriter Error)
{
    /// <summary>Whether standard input is a keyboard rather than a pipe or a file.</summary>
    public bool IsInputTyped { get; init; }

    /// <summary>Whether the tool is the whole process, so that its signals are meant for the tool.</summary>
    public bool OwnsProcess { get; init; }

    public TimeProvider Clock { get; init; } = TimeProvider.System;

    /// <summary>Finds out where the results go if standard error is a screen, and gives null if it is not.</summary>
    public Func<ResultTarget?> ResultsBesideScreen { get; init; } = () => null;

    /// <summary>Prints a message after the results so far, with nothing in it that could steer the terminal.</summary>
    public void Tell(string message)
    {
        Output.Flush();
        Error.WriteLine(Wording.Printable(message));
    }
}
