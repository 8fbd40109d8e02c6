using Microsoft.Win32.SafeHandles;

namespace CanSpecGen.Cli.Output;

/// <summary>Where standard output goes.</summary>
internal enum ResultTarget
{
    Screen,
    File,
    Pipe,
}

internal static class ResultTargets
{
    private const int StandardOutputDescriptor = 1;

    public static ResultTarget OfThisProcess()
    {
        if (!Console.IsOutputRedirected)
        {
            return ResultTarget.Screen;
        }

        // .NET gives no handle to standard output on Windows, so a pipe passes for a file there.
        if (OperatingSystem.IsWindows())
        {
            return ResultTarget.File;
        }

        using var handle = new SafeFileHandle(StandardOutputDescriptor, ownsHandle: false);
        using var output = new FileStream(handle, FileAccess.Write, bufferSize: 0);
        return output.CanSeek ? ResultTarget.File : ResultTarget.Pipe;
    }
}
