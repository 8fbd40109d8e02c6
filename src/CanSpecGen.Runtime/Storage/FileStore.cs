namespace CanSpecGen.Runtime.Storage;

/// <summary>A store in one file, which each change replaces whole. It is for one node in one process.</summary>
public sealed class FileStore : INonVolatileStore
{
    private readonly string _path;
    private Dictionary<string, byte[]> _values;

    /// <summary>Opens the store. If there is no file yet, it is empty.</summary>
    /// <exception cref="InvalidDataException">The file is damaged, or is no store. It is left as it is.</exception>
    /// <exception cref="NotSupportedException">A later release wrote the file. It is left as it is.</exception>
    public FileStore(string path)
    {
        _path = Path.GetFullPath(path);
        _values = File.Exists(_path) ? StoreFormat.Read(File.ReadAllBytes(_path), _path) : [];
    }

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
            setAside = Enumerable.Range(1, int.MaxValue - 1).Select(number => $"{path}.damaged-{number}").First(name => !File.Exists(name));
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

    // The new content is on the disk before the rename makes it the store, so a kill at any point leaves the old or the new.
    private void Replace(Dictionary<string, byte[]> values)
    {
        string draft = _path + ".new";
        Directory.CreateDirectory(Path.GetDirectoryName(_path)!);
        using (var file = new FileStream(draft, FileMode.Create, FileAccess.Write, FileShare.None))
        {
            file.Write(StoreFormat.Write(values));
            file.Flush(flushToDisk: true);
        }

        File.Move(draft, _path, overwrite: true);
        _values = values;
    }
}
