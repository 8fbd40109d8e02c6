using System.Diagnostics;

namespace CanSpecGen.Benchmarks.Compiling;

internal static class Tool
{
    /// <summary>Runs a program and gives its output. Its errors go to the console.</summary>
    public static async Task<string> Run(string folder, string program, params string[] arguments)
    {
        using Process process = Process.Start(
            new ProcessStartInfo(program, arguments) { WorkingDirectory = folder, RedirectStandardOutput = true }
        )!;
        string output = await process.StandardOutput.ReadToEndAsync();
        await process.WaitForExitAsync();
        return process.ExitCode == 0 ? output : throw new InvalidOperationException($"{program} failed. {output}");
    }
}
