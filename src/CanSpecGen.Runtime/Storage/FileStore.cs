using System.Runtime.Versioning;

namespace CanSpecGen.Runtime.Storage;

/// <summary>A store in one file, which each change replaces whole. It is for one node in one process.</summary>
public sealed class FileStore : INonVolatileStore
{
    private readonly string _path;
    private Dictionary<string, byte[]> _values;
    private bool _isPrivate;

    /// <summary>Opens the store. If there is no file yet, it is empty.</summary>
    /// <exception cref="InvalidDataException">The file is damaged, or is no store. It is left as it is.</exception>
    /// <exception cref="NotSupportedException">A later release wrote the file. It is left as it is.</exception>
    public FileStore(string path)
    {
        _path = Resolve(path);
        if (Directory.Exists(_path))
        {
            throw new IOException($"The store '{_path}' is a folder. Name a file in it.");
        }

        // File.Exists would also deny a file that may not be read, and the node would start as if it were new.
        try
        {
            _values = StoreFormat.Read(File.ReadAllBytes(_path), _path);
        }
        catch (IOException fault) when (fault is FileNotFoundException or DirectoryNotFoundException)
        {
            _values = [];
        }
    }

    private string DraftPath => _path + ".new";

    /// <summary>Opens the store or, for equipment that must start regardless, moves a damaged file aside and starts empty.</summary>
    /// <param name="path">The file.</param>
    /// <param name="setAside">Where the damaged file now is, or null.</param>
    public static FileStore OpenOrReplace(string path, out string? setAside)
    {
        setAside = null;
        try
        {
            return new FileStore(path);
        }
        catch (InvalidDataException)
        {
            path = Resolve(path);
            setAside = Enumerable.Range(1, int.MaxValue - 1).Select(number => $"{path}.damaged-{number}").First(name => !Path.Exists(name));
            File.Move(path, setAside);
            return new FileStore(path);
        }
    }

    /// <inheritdoc/>
    public byte[]? Read(string key) => _values.TryGetValue(key, out byte[]? value) ? [.. value] : null;

    /// <inheritdoc/>
    public void Write(string key, ReadOnlySpan<byte> value)
    {
        if (!_values.TryGetValue(key, out byte[]? stored) || !value.SequenceEqual(stored))
        {
            Replace(new Dictionary<string, byte[]>(_values) { [key] = value.ToArray() });
        }
    }

    /// <inheritdoc/>
    public void Remove(string key)
    {
        if (_values.ContainsKey(key))
        {
            Replace(_values.Where(entry => entry.Key != key).ToDictionary());
        }
    }

    /// <inheritdoc/>
    public void KeepPrivate()
    {
        _isPrivate = true;
        if (File.Exists(DraftPath))
        {
            // A kill has left it, and it may hold a secret that was never in force.
            File.Delete(DraftPath);
        }

        if (File.Exists(_path))
        {
            PrivateFile.Restrict(_path);
        }
    }

    // Renaming over a link would replace the link, and not the file that it names.
    private static string Resolve(string path)
    {
        var file = new FileInfo(path);
        return (file.LinkTarget is null ? file : file.ResolveLinkTarget(returnFinalTarget: true)!).FullName;
    }

    // The new content is on the disk before the rename makes it the store, so a kill at any point leaves the old or the new.
    private void Replace(Dictionary<string, byte[]> values)
    {
        string folder = Path.GetDirectoryName(_path)!;
        DurableFolder.Create(folder);
        using (
            FileStream file = _isPrivate ? PrivateFile.Create(DraftPath) : new(DraftPath, FileMode.Create, FileAccess.Write, FileShare.None)
        )
        {
            if (!_isPrivate && !OperatingSystem.IsWindows() && File.Exists(_path))
            {
                KeepPermissions(file);
            }

            file.Write(StoreFormat.Write(values));
            file.Flush(flushToDisk: true);
        }

        File.Move(DraftPath, _path, overwrite: true);
        _values = values;
        DurableFolder.Flush(folder);
    }

    [UnsupportedOSPlatform("windows")]
    private void KeepPermissions(FileStream draft)
    {
        // File systems without permissions, such as FAT, refuse a change, but there the two never differ.
        UnixFileMode mode = File.GetUnixFileMode(_path);
        if (File.GetUnixFileMode(draft.SafeFileHandle) != mode)
        {
            File.SetUnixFileMode(draft.SafeFileHandle, mode);
        }
    }
}
