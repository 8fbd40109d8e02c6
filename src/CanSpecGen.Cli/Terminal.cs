using CanSpecGen.Spec.Support;

namespace CanSpecGen.Cli;

/// <summary>The tool's three streams. Results go to <paramref name="Output"/>, and messages to <paramref name="Error"/>.</summary>
internal sealed record Terminal(Stream Input, TextWriter Output, TextWriter Error)
{
    /// <summary>Whether standard input is a keyboard rather than a pipe or a file.</summary>
    public bool IsInputTyped { get; init; }

    /// <summary>Whether the tool is the whole process, so that its signals are meant for the tool.</summary>
    public bool OwnsProcess { get; init; }

    /// <summary>Stops a command as Ctrl-C does.</summary>
    public CancellationToken Stopping { get; init; }

    public TimeProvider Clock { get; init; } = TimeProvider.System;

    /// <summary>Prints a message after the results so far, with nothing in it that could steer the terminal.</summary>
    public void Tell(string message)
    {
        Output.Flush();
        Error.WriteLine(Wording.Printable(message));
    }
}
