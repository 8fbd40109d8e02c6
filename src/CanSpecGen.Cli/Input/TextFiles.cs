using System.Text;
using CanSpecGen.Spec;
using CanSpecGen.Spec.Sources;

namespace CanSpecGen.Cli.Input;

/// <summary>The one place where the tool opens files.</summary>
internal static class TextFiles
{
    public static Encoding Western => CodePagesEncodingProvider.Instance.GetEncoding(1252)!;

    public static string ReadAll(string path)
    {
        using FileStream file = Open(path);
        using var bytes = new MemoryStream();

        // Enough to be past the limit in any encoding, so that the compiler refuses it without our reading it all.
        byte[] chunk = new byte[1 << 16];
        for (int read; bytes.Length <= 5L * Limits.FileLength && (read = file.Read(chunk)) > 0;)
        {
            bytes.Write(chunk, 0, read);
        }

        return TextDecoder.Decode(path, bytes.ToArray(), Western);
    }

    public static FileStream Open(string path)
    {
        try
        {
            return new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite);
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException or ArgumentException)
        {
            string cause =
                Directory.Exists(path) ? "It is a folder."
                : File.Exists(path) ? fault.Message
                : "There is no such file.";
            throw new ToolException($"cannot read '{path}'. {cause}");
        }
    }

    /// <summary>Opens a file for results. It is emptied only by <see cref="Begin"/>, so that a second bad path loses nothing.</summary>
    public static FileStream Reserve(string path)
    {
        try
        {
            return new FileStream(path, FileMode.OpenOrCreate, FileAccess.Write, FileShare.Read);
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException or ArgumentException)
        {
            string cause =
                Directory.Exists(path) ? "It is a folder."
                : fault is DirectoryNotFoundException ? "Its folder does not exist."
                : fault.Message;
            throw new ToolException($"cannot write '{path}'. {cause}");
        }
    }

    public static StreamWriter Begin(FileStream reserved)
    {
        // A pipe or a device has no length.
        if (reserved.CanSeek && reserved.Length > 0)
        {
            reserved.SetLength(0);
        }

        return new StreamWriter(reserved) { NewLine = "\n" };
    }

    public static void RejectShared(params string?[] paths)
    {
        static string Resolve(string path) =>
            File.Exists(path) && File.ResolveLinkTarget(Path.GetFullPath(path), returnFinalTarget: true) is { } target
                ? target.FullName
                : Path.GetFullPath(path);

        foreach (
            IGrouping<string, string> shared in paths
                .OfType<string>()
                .Where(path => path.Length > 0)
                .GroupBy(Resolve)
                .Where(group => group.Count() > 1)
        )
        {
            throw new ToolException($"'{shared.First()}' is named twice, and one use would overwrite the other.", ExitStatus.BadUsage);
        }
    }

    public static string ReadEmbedded(string name)
    {
        using var reader = new StreamReader(typeof(TextFiles).Assembly.GetManifestResourceStream(name)!);
        return reader.ReadToEnd();
    }
}
