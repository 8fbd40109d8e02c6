using System.Buffers.Binary;
using System.IO.Hashing;
using System.Text;

namespace CanSpecGen.Runtime.Storage;

/// <summary>The bytes of a <see cref="FileStore"/>. Every version keeps the mark, the version and the final checksum where they are.</summary>
internal static class StoreFormat
{
    public const int Version = 1;

    private const int HeaderLength = 8;

    private static ReadOnlySpan<byte> Mark => "CSNV"u8;

    public static byte[] Write(IEnumerable<KeyValuePair<string, byte[]>> values)
    {
        List<byte> bytes = [.. Mark];

        void AddNumber(uint number) => bytes.AddRange([(byte)(number >> 24), (byte)(number >> 16), (byte)(number >> 8), (byte)number]);

        AddNumber(Version);
        foreach (
            byte[] part in values
                .OrderBy(entry => entry.Key, StringComparer.Ordinal)
                .SelectMany(entry => new[] { Encoding.UTF8.GetBytes(entry.Key), entry.Value })
        )
        {
            AddNumber((uint)part.Length);
            bytes.AddRange(part);
        }

        AddNumber(Crc32.HashToUInt32([.. bytes]));
        return [.. bytes];
    }

    /// <exception cref="InvalidDataException">The bytes are not a whole store.</exception>
    /// <exception cref="NotSupportedException">They are a whole store of a later version.</exception>
    public static Dictionary<string, byte[]> Read(ReadOnlySpan<byte> bytes, string path)
    {
        if (bytes.Length < HeaderLength + sizeof(uint) || !bytes.StartsWith(Mark))
        {
            throw new InvalidDataException($"'{path}' is not a store, or is cut short.");
        }

        if (Crc32.HashToUInt32(bytes[..^sizeof(uint)]) != BinaryPrimitives.ReadUInt32BigEndian(bytes[^sizeof(uint)..]))
        {
            throw new InvalidDataException($"The store '{path}' is damaged: its checksum is wrong.");
        }

        if (BinaryPrimitives.ReadUInt32BigEndian(bytes[Mark.Length..]) is not Version and uint version)
        {
            throw new NotSupportedException(
                $"The store '{path}' has format version {version}, but this release reads version {Version}. Update the program."
            );
        }

        Dictionary<string, byte[]> values = [];
        for (ReadOnlySpan<byte> rest = bytes[HeaderLength..^sizeof(uint)]; !rest.IsEmpty;)
        {
            string key = Encoding.UTF8.GetString(TakePart(ref rest, path));
            values[key] = TakePart(ref rest, path).ToArray();
        }

        return values;
    }

    private static ReadOnlySpan<byte> TakePart(scoped ref ReadOnlySpan<byte> rest, string path)
    {
        if (!BinaryPrimitives.TryReadUInt32BigEndian(rest, out uint length) || length > rest.Length - sizeof(uint))
        {
            throw new InvalidDataException($"The store '{path}' is damaged: a value runs past its end.");
        }

        ReadOnlySpan<byte> part = rest.Slice(sizeof(uint), (int)length);
        rest = rest[(sizeof(uint) + part.Length)..];
        return part;
    }
}
