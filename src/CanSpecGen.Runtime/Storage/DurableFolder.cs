using System.Runtime.InteropServices;
using System.Text;
using Microsoft.Win32.SafeHandles;

namespace CanSpecGen.Runtime.Storage;

/// <summary>On Unix a new or renamed entry outlasts a loss of power only once its folder has been flushed.</summary>
internal static class DurableFolder
{
    private const int ReadOnly = 0;

    public static void Create(string folder)
    {
        if (!Directory.Exists(folder) && Path.GetDirectoryName(folder) is { } parent)
        {
            Create(parent);
            Directory.CreateDirectory(folder);
            Flush(parent);
        }
    }

    public static void Flush(string folder)
    {
        // .NET refuses to open a folder. One that may be written but not read cannot be flushed at all.
        if (
            (OperatingSystem.IsLinux() || OperatingSystem.IsMacOS())
            && Open(Encoding.UTF8.GetBytes(folder + '\0'), ReadOnly) is >= 0 and int descriptor
        )
        {
            using var handle = new SafeFileHandle(descriptor, ownsHandle: true);
            RandomAccess.FlushToDisk(handle);
        }
    }

    [DllImport("libc", EntryPoint = "open")]
    private static extern int Open(byte[] path, int flags);
}
