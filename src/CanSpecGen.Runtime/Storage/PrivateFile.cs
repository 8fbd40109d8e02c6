using System.Runtime.Versioning;
using System.Security.AccessControl;
using System.Security.Principal;

namespace CanSpecGen.Runtime.Storage;

/// <summary>Files that only their owner can read.</summary>
internal static class PrivateFile
{
    private const UnixFileMode OwnerOnly = UnixFileMode.UserRead | UnixFileMode.UserWrite;

    /// <summary>Makes a new file that is private from its first moment. One that is in the way goes, as others may have it open.</summary>
    public static FileStream Create(string path)
    {
        File.Delete(path);
        return OperatingSystem.IsWindows()
            ? new FileInfo(path).Create(
                FileMode.CreateNew,
                FileSystemRights.FullControl,
                FileShare.None,
                4096,
                FileOptions.None,
                OwnerRules()
            )
            : new FileStream(
                path,
                new FileStreamOptions
                {
                    Mode = FileMode.CreateNew,
                    Access = FileAccess.Write,
                    Share = FileShare.None,
                    UnixCreateMode = OwnerOnly,
                }
            );
    }

    public static void Restrict(string path)
    {
        if (OperatingSystem.IsWindows())
        {
            new FileInfo(path).SetAccessControl(OwnerRules());
        }
        else if (File.GetUnixFileMode(path) is UnixFileMode mode && (mode & ~OwnerOnly) != 0)
        {
            File.SetUnixFileMode(path, mode & OwnerOnly);
        }
    }

    [SupportedOSPlatform("windows")]
    private static FileSecurity OwnerRules()
    {
        using var identity = WindowsIdentity.GetCurrent();
        var rules = new FileSecurity();
        rules.SetAccessRuleProtection(isProtected: true, preserveInheritance: false);
        rules.AddAccessRule(new FileSystemAccessRule(identity.User!, FileSystemRights.FullControl, AccessControlType.Allow));
        return rules;
    }
}
